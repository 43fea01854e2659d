"""Teachers' own files in, a bank out. `forms` declares the layouts; whatever does not fit one is left out, never guessed."""
