"""The Textual interface: one module a screen. Text reaches Textual only as Content, never as markup."""

import os
import sys

# Textual reads this on import. On Linux and macOS the kitty keyboard protocol garbles a long IME commit, so it is
# turned off. On Windows the driver asks for the protocol regardless, and the variable would only turn off its parser.
if sys.platform == "win32":
    os.environ.pop("TEXTUAL_DISABLE_KITTY_KEY", None)
else:
    os.environ.setdefault("TEXTUAL_DISABLE_KITTY_KEY", "1")

# A verdict waits for the next frame. Frames are drawn only when something has changed, so more of them cost nothing idle.
os.environ.setdefault("TEXTUAL_FPS", "240")
