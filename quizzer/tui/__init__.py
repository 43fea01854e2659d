"""Private. The Textual interface: one module a screen. Text reaches Textual only as Content, never as markup."""

import os

# Under the kitty keyboard protocol a long IME commit arrives as garbage. Textual reads this on import.
os.environ.setdefault("TEXTUAL_DISABLE_KITTY_KEY", "1")
