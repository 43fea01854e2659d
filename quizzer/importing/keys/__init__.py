"""Step 3: keys are proved. A list fits its questions whole, a mark is the file's habit, a key is read to its end."""
