"""Private. Choosing questions, practising them, and remembering how it went."""
