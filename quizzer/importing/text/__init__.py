"""Step 2, for running text: lines become drafts and lists of keys. `reader` walks through them."""
