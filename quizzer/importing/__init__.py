"""A teacher's files become a bank. Only what can be proved comes in; the rest goes to the report.

`bank` takes a file through the steps: `files`, then `text/` or `sheets/`, `keys/`, `entries/` and `report`.
"""
