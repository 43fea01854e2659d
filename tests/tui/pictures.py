"""Pictures of the running interface, cell for cell. Run it to renew those in docs/images; it needs Chromium.

Textual's own SVG squeezes Chinese, so each cell is drawn in a box of its own.
"""

import asyncio
import html
import os
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from rich.cells import cell_len

from quizzer.kinds import pose
from quizzer.study.practice import Practice
from quizzer.study.progress import Progress
from quizzer.study.settings import Settings
from quizzer.tui.app import Quizzer
from quizzer.tui.places import Practising
from quizzer.tui.session import Session
from tests.support import EN, ROOT, ZH, chromium_command

CELL, LINE, EDGE = 9, 19, 8
STYLE = f"""<meta charset="utf-8"><style>
body {{ margin: 0; font: 15px/{LINE}px "DejaVu Sans Mono", "Noto Sans CJK SC", monospace; display: flex; flex-wrap: wrap; }}
section {{ padding: {EDGE}px; }} div {{ display: flex; height: {LINE}px; }} i {{ font-style: normal; text-align: center; }}
</style>"""


def as_html(app):
    rows = []
    for strip in app.screen._compositor.render_strips():
        cells = []
        for text, style, _ in strip:
            colours = [colour.get_truecolor().hex if colour else "inherit" for colour in (style.color, style.bgcolor)]
            front, back = reversed(colours) if style.reverse else colours
            look = f"color:{front};background:{back};font-weight:{'bold' if style.bold else 'normal'}"
            cells += [f'<i style="width:{CELL * cell_len(one)}px;{look}">{html.escape(one)}</i>' for one in text]
        rows.append(f"<div>{''.join(cells)}</div>")
    return f'<section style="background:{app.current_theme.background}">{"".join(rows)}</section>'


def save(screens, path, size=(80, 24), across=1):
    width, height = (size[0] * CELL + 2 * EDGE) * across, (size[1] * LINE + 2 * EDGE) * -(-len(screens) // across)
    with TemporaryDirectory() as folder:
        page = Path(folder, "page.html")
        page.write_text(STYLE + "".join(screens), "utf-8")
        shot = "--hide-scrollbars", f"--window-size={width},{height}", f"--screenshot={path}"
        subprocess.run([*chromium_command(folder), *shot, page.as_uri()], check=True, capture_output=True)


async def working(t):
    problem, progress = pose("kmp-count", {"text": "ababaabcababaa", "pattern": "abaabc"}), Progress()
    app = Quizzer(Session(t, progress, Settings()), Practising(Practice([problem], progress, by_steps=True)))
    async with app.run_test(size=(80, 24)) as pilot:
        await pilot.pause()
        await pilot.press(*"011223", "enter", "4", "enter", *"2 1", "enter")
        await pilot.pause()
        return as_html(app)


if __name__ == "__main__":
    with TemporaryDirectory() as home:
        os.environ["QUIZZER_HOME"] = home
        for t in ZH, EN:
            save([asyncio.run(working(t))], ROOT / f"docs/images/working.{t}.png")
