"""Mistakes in reading code."""

from quizzer.language import Phrase
from quizzer.questions.mistakes import Rule

UNREAD = Rule(
    "change-unread",
    Phrase("凭记忆作答，没有看出改动", "the book's routine from memory"),
    Phrase(
        "这是通常写法的结果。通常写 {key} 的地方，本题写的是 {instead}。",
        "That is what the usual routine gives. Where that has {key}, this one has {instead}.",
    ),
)
