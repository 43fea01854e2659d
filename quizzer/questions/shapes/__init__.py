"""Answer shapes: how an answer is read, shown and credited. Screens and exporters know shapes, never kinds."""

from quizzer.questions.shapes.base import Shape
from quizzer.questions.shapes.blanks import Blanks
from quizzer.questions.shapes.cells import Cells, Pointers
from quizzer.questions.shapes.choice import Choice, Equal, TrueOrFalse, YesNo
from quizzer.questions.shapes.code import Expressions, Source
from quizzer.questions.shapes.numbers import Amount, Number, Numbers, exact
from quizzer.questions.shapes.text import Spellings, Text, Words

__all__ = [
    "Amount",
    "Blanks",
    "Cells",
    "Choice",
    "Equal",
    "Expressions",
    "Number",
    "Numbers",
    "Pointers",
    "Shape",
    "Source",
    "Spellings",
    "Text",
    "TrueOrFalse",
    "Words",
    "YesNo",
    "exact",
]
