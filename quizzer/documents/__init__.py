"""Readers: teachers' files become lines or rows, with their marks. Nothing here knows what a question is."""
