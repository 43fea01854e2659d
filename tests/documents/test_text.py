from pathlib import Path

import pytest

from quizzer.documents.lines import FORMULA, HIDDEN, STRUCK
from quizzer.documents.source import Source
from quizzer.documents.text import read_text


@pytest.mark.parametrize(
    ("written", "shown"),
    [
        (r"$\frac{n(n+1)}{2}$", "n(n+1)/2"),
        (r"$\frac{m+n}{2m}+1$", "(m+n)/(2m)+1"),
        (r"$\frac{1}{2}n$", "(1/2)n"),
        (r"$2\frac12$", "2(1/2)"),
        (r"$\frac{1}{2}^n$", "(1/2)^n"),
        (r"$\frac{\frac{a}{b}}{c}$", "(a/b)/c"),
        (r"$O(\sqrt{n+1})$", "O(√(n+1))"),
        (r"\(2^{n-1} \times m^2n\)", "2^(n-1) × m^2 n"),
        (r"$\left\lfloor \log_2 n \right\rfloor$", "⌊ log2 n ⌋"),
        (r"$\text{next}[j]$", "next[j]"),
        (r"$\sqrt[3]{n}$", FORMULA),
        (r"$\sum_i a_i$", FORMULA),
        (r"$\frac{a}$", FORMULA),
        (r"\(1\)", "(1)"),
        ("~~A~~B <del>C</del>", f"{STRUCK}B {STRUCK}"),
        ("<!--B-->", f"B{HIDDEN}"),
        ('<a href="x">串</a>[栈](#y)', "串栈"),
    ],
)
def test_markdown_as_it_is_shown(written, shown):
    Path("t.md").write_text(written, "utf-8")
    assert next(read_text(Source.read(Path("t.md")))).text == shown
