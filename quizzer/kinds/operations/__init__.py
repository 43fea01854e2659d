"""The string operations, and counting substrings."""
