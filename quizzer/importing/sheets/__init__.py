"""Step 2, for tables: a header names the columns, and each row becomes a draft or a key."""
