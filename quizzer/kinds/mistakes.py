"""Mistakes that cross topics. A topic may give them sentences of its own."""

from quizzer.language import Phrase
from quizzer.questions.mistakes import Rule

OTHER_BASE = Rule(
    "other-base",
    Phrase("混淆了从 0 和从 1 编号", "the other base"),
    Phrase(
        "这是位置从 {other} 开始编号时的结果，而本题从 {base} 开始编号。",
        "That holds when positions start at {other}. Here they start at {base}.",
    ),
)
POS_IGNORED = Rule(
    "pos-ignored",
    Phrase("忽略了起始位置", "the starting position ignored"),
    Phrase(
        "本题要求从指定的位置开始查找，而不是从主串开头。",
        "This search begins at the position given, not at the start of S.",
    ),
)
NEXT_FOR_NEXTVAL = Rule(
    "next-for-nextval",
    Phrase("该用 nextval 却用了 next", "next for nextval"),
    Phrase(
        "采用 nextval 时，若回退后的字符与 T[j] 相同，则不必比较，继续回退，模式串可能滑得更远。",
        "nextval skips a fallback to a character equal to the one that has just failed, so T may slide further.",
    ),
)
NEXTVAL_FOR_NEXT = Rule(
    "nextval-for-next",
    Phrase("该用 next 却用了 nextval", "nextval for next"),
    Phrase(
        "采用 next 时，即使回退后的字符与 T[j] 相同，也仍要比较一次。",
        "With next, the character that j falls back to is compared even if it equals the one that has just failed.",
    ),
)
