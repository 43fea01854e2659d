"""One self-contained page: answers folded on screen, A4 in print."""

from pathlib import Path
from typing import IO

from quizzer.export import words
from quizzer.export.job import Job
from quizzer.export.markup import escape, html, inline
from quizzer.export.sheets import sheets


def write(job: Job, stream: IO[bytes]) -> None:
    style = Path(__file__).with_name("paper.css").read_text("utf-8")
    stream.write(
        f'<!DOCTYPE html>\n<html lang="{job.t.pick(("zh-CN", "en"))}">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(job.title)}</title>\n<style>\n{style}</style>\n</head>\n<body>\n".encode()
    )
    for number, sheet in enumerate(sheets(job)):
        head = f"<h1>{inline(sheet.title)}</h1>" + "".join(f'<p class="line">{inline(one)}</p>' for one in sheet.lines)
        body = "\n".join(f"<article>{html(item)}</article>" for item in sheet.items)
        if sheet.answers:
            body = f"<details><summary>{job.t(words.UNFOLD)}</summary>\n{body}</details>"
        classes = "answers" if sheet.answers else "paper"
        if sheet.new_page:
            classes += " new-page"
        page = ""
        if sheet.footer:  # our own words and a number, so it needs no escaping
            rule = f'@page p{number} {{ @bottom-center {{ content: "{sheet.footer}"; font-size: 9pt; }} }}'
            stream.write(f"<style>{rule}</style>".encode())
            page = f' style="page: p{number}"'
        stream.write(f'<section class="{classes}"{page}>\n<header>{head}</header>\n{body}\n</section>\n'.encode())
    stream.write(b"</body>\n</html>\n")
