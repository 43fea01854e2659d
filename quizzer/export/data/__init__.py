"""The questions as data: JSON, a bank, and an empty sheet for a class's answers."""
