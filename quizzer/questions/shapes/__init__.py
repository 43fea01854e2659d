"""Answer shapes: how an answer is read, shown and credited. Screens and exporters know shapes, never kinds."""

from quizzer.questions.shapes.base import Shape
from quizzer.questions.shapes.cells import Cells, Pointers
from quizzer.questions.shapes.choice import Choice, YesNo
from quizzer.questions.shapes.numbers import Number, Numbers, exact
from quizzer.questions.shapes.text import Text, Words

__all__ = ["Cells", "Choice", "Number", "Numbers", "Pointers", "Shape", "Text", "Words", "YesNo", "exact"]
