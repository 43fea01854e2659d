"""Step 4: each draft is settled, as an entry of the bank or as a doubt."""
