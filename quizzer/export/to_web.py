"""A page for practice, offline. It is a worksheet with folded answers until its script brings it to life."""

import json
import re
from collections.abc import Iterable
from pathlib import Path
from typing import IO, Any
from zlib import crc32

from quizzer.export import words
from quizzer.export.job import Job
from quizzer.export.markup import escape, html, inline, page
from quizzer.export.web_keys import fair, key_of
from quizzer.questions import spelling, typed
from quizzer.questions import words as question_words
from quizzer.questions.blocks import Block, Grid
from quizzer.questions.problem import Problem
from quizzer.questions.shapes import Blanks, Cells, Choice, Number, Pointers, YesNo
from quizzer.wording import Wording

_HERE = Path(__file__).parent
_PHONE_COLUMNS = 12
_PUNCTUATION = "、､﹐【】〔〕「」《》⁄∕÷。‐‑‒–—―−⁻﹘﹣ー─"
"""The signs that the grader folds into ASCII in a number or a list."""
_TYPING = "autocomplete=off autocapitalize=off autocorrect=off spellcheck=false"


def write(job: Job, stream: IO[bytes]) -> None:
    t, keys, digest = job.t, list[list[dict[str, Any]]](), 0
    stream.write(page(job.title, t, _HERE / "web" / "page.css").encode())
    stream.write(f"<header><h1>{inline(job.title)}</h1><p id=place></p></header>\n<main>\n".encode())
    for number, pool in job.pools():
        problems = [job.gradable(number, asked, fair) or asked for asked in pool]
        keys.append([key_of(problem, t) | _sentences(problem, t) for problem in problems])
        for k, problem in enumerate(problems):
            article = _article(problem, f"{number}-{k + 1}" if k else str(number), t).encode()
            digest = crc32(article, digest)
            stream.write(article)
    buttons = {name: f"<button type=button id={name}>{t(label)}</button>" for name, label in words.WEB_BUTTONS.items()}
    restart = buttons.pop("restart")
    data = {
        "store": f"quizzer-1-{digest:08x}",
        "questions": keys,
        "words": {name: t.pick(phrase) for name, phrase in words.WEB_SAYS.items()},
        "signs": {chr(code): sign for code, sign in spelling.SIGNS.items()},
        "punctuation": {sign: typed.fold(f"0{sign}0")[1:-1] for sign in _PUNCTUATION},
        "meanings": spelling.MEANINGS,
        "none": sorted(typed.NONE),
    }
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", r"\u003c")
    script = (_HERE / "web" / "page.js").read_text("utf-8")
    stream.write(
        f"<section id=summary hidden><h2 tabindex=-1></h2><ol></ol>{restart}</section>\n</main>\n"
        f"<nav>{''.join(buttons.values())}</nav>\n"
        f'<script type="application/json" id="data">{text}</script>\n<script>\n{script}</script>\n</body>\n</html>\n'.encode()
    )


def _sentences(problem: Problem, t: Wording) -> dict[str, str]:
    """Cells and options show their own key."""
    is_shown = isinstance(problem.shape, Cells | Choice | YesNo)
    answer = "" if is_shown else t(question_words.ANSWER, value=problem.key_text(t, 150))
    return {"how": t.say(problem.shape.how), "answer": answer}


def _article(problem: Problem, number: str, t: Wording) -> str:
    stem = [
        part
        for block in problem.stem(t)
        for part in (block.folded(_PHONE_COLUMNS) if isinstance(block, Grid) else [block])
    ]
    return (
        f"<article><h2 tabindex=-1>{number}. {problem.title(t)}</h2>{_compact(stem)}"
        f"<form>{_fields(problem, t)}<button>{t(words.WEB_CHECK)}</button></form>"
        "<div class=verdict role=status tabindex=-1></div>"
        f"<details class=hint><summary>{t(words.WEB_HINT)}</summary><p>{inline(problem.hint(t))}</p></details>"
        f"<details class=solution><summary>{t(words.WEB_SOLUTION)}</summary>{_compact(problem.explanation(t))}</details>"
        "</article>\n"
    )


def _compact(blocks: Iterable[Block]) -> str:
    """With classes for the styles that other consumers need inline. A wide table scrolls by itself."""
    markup = re.sub(r' style="background:#(\w+)[^"<>]*"(?=>)', r" class=c\1", html(blocks, columns=99))
    markup = markup.replace('<td style="opacity:.6">', "<td class=far>").replace('<td class="void">', "<td class=v>")
    markup = re.sub(r'<(table|tr) class="(\w+)"[^<>]*>', r"<\1 class=\2>", markup)
    markup = markup.replace("<table", "<div class=wide tabindex=0><table").replace("</table>", "</table></div>")
    return re.sub("</t[dhr]>", "", markup).replace("（ ）", "（\xa0）")


def _fields(problem: Problem, t: Wording) -> str:
    shape = problem.shape
    if isinstance(shape, Choice | YesNo):
        if isinstance(shape, Choice):
            texts = [f"{shape.show((k,), t)}. {text}" for k, text in enumerate(shape.texts(t))]
        else:
            texts = [shape.show(value, t) for value in (True, False)]
        type_ = "checkbox" if isinstance(shape, Choice) and shape.several else "radio"
        options = "".join(f"<label><input type={type_} name=o> <span>{inline(text)}</span></label>" for text in texts)
        return f'<fieldset class=options aria-label="{t(words.WEB_ANSWER)}">{options}</fieldset>'
    if isinstance(shape, Cells):
        return _cells(problem, shape)
    if isinstance(shape, Blanks):
        return "".join(f"<label class=line>({k + 1}) <input {_TYPING}></label>" for k in range(shape.count))
    keypad = (
        " inputmode=numeric"
        if isinstance(shape, Number) and not shape.fractions and problem.base and shape.low >= 0
        else ""
    )
    return f"<label class=line>{t(words.WEB_ANSWER)} <input {_TYPING}{keypad}></label><p class=note>{inline(t.say(shape.how))}</p>"


def _cells(problem: Problem, shape: Cells) -> str:
    """Columns that wrap. A phone's number pad has no minus, so it is offered only where no cell can need one."""
    keypad = " inputmode=numeric" if problem.base and min(shape.flat(problem.key)) >= 0 else ""
    rows = []
    for label in shape.labels:
        columns = []
        for heads in zip(*(row.cells for row in shape.head), strict=True):
            name = heads[0] if isinstance(shape, Pointers) else f"{label}[{heads[0]}]"
            above = "".join(f"<span>{escape(text.replace(' ', '␣'))}</span>" for text in heads)
            columns.append(f'<label>{above}<input aria-label="{name}" {_TYPING}{keypad}></label>')
        names = "".join(f"<span>{escape(text)}</span>" for text in (*(row.label for row in shape.head), label))
        rows.append(
            f"<div class=cells>{f'<div aria-hidden=true>{names}</div>' if label else ''}{''.join(columns)}</div>"
        )
    return "".join(rows)
