"""Questions that a teacher words and keys: the only ones that no solver checks."""
