"""PDF through typst. The content goes in as JSON, so it can never be taken for markup."""

import json
import re
import sys
from pathlib import Path
from typing import IO, Any

from quizzer.errors import QuizzerError
from quizzer.export import words
from quizzer.export.job import Job
from quizzer.export.sheets import FILLS, folded, has_blanks, matrix, sheets
from quizzer.questions.blocks import Block, Code, Para, Table


def write(job: Job, stream: IO[bytes]) -> None:
    try:
        import typst
    except ImportError:
        raise QuizzerError(words.NO_TYPST, python=sys.executable) from None
    pages = [
        sheet._asdict() | {"items": [list(map(_block, folded(item))) for item in sheet.items]} for sheet in sheets(job)
    ]
    data = json.dumps({"title": job.title, "lang": job.t, "fills": FILLS, "sheets": pages})
    source = Path(__file__).with_name("paper.typ").read_bytes()
    try:
        # Under PDF/A a character that no font has is an error, not an empty box.
        stream.write(typst.compile(source, sys_inputs={"data": data}, pdf_standards=["a-2b"], timestamp=0))
    except typst.TypstError as error:
        missing = re.search(r'"(.+?)"`? could not be displayed', str(error))
        if missing is None:
            raise QuizzerError(words.TYPST_FAILED, reason=str(error)) from None
        chinese = re.search("[\u3000-\u9fff\uff00-\uffef]", missing[1])
        raise QuizzerError(words.NO_CHINESE_FONT if chinese else words.NO_FONT, text=missing[1]) from None


def _block(block: Block) -> dict[str, Any]:
    if isinstance(block, Para):
        return {"type": "para", "text": block.text.expandtabs(4), "style": block.style}
    if isinstance(block, Code):
        return {"type": "code", "text": block.text.expandtabs(4)}
    if isinstance(block, Table):
        return {"type": "table", "head": block.head, "rows": block.rows}
    return {"type": "grid", "rows": matrix(block), "roomy": has_blanks(block)}
