"""What students get wrong about storage."""

from quizzer.language import Phrase
from quizzer.questions.mistakes import Rule

NOT_TRUNCATED = Rule(
    "not-truncated",
    Phrase("没有截断", "nothing cut"),
    Phrase(
        "定长存储的空间不能扩大，最多只能放 {capacity} 个字符。",
        "Fixed-length storage cannot grow: it holds {capacity} at most.",
    ),
)
LENGTH_CELL = Rule(
    "length-cell",
    Phrase("少放了一个字符", "one character too few kept"),
    Phrase(
        "串长另行存放，{capacity} 个位置都可以放字符。",
        "The length is stored apart, so all {capacity} places hold characters.",
    ),
)
SECOND_DROPPED = Rule(
    "second-dropped",
    Phrase("整个丢弃第二个串", "the second string dropped"),
    Phrase(
        "S2 放不下时并非整个丢弃，剩下的位置能放几个字符就放几个。",
        "S2 is not dropped whole when it does not fit: as much of it is kept as there is room for.",
    ),
)
WRONG_END_CUT = Rule(
    "wrong-end-cut",
    Phrase("截错了一端", "the wrong end cut"),
    Phrase("复制从左向右进行，放不下的是末尾的字符。", "Copying goes from the left, so it is the end that is lost."),
)
PADDING_AS_TEXT = Rule(
    "padding-as-text",
    Phrase("把空位算作串值", "unused places counted as text"),
    Phrase(
        "最后一个结点没有存满，其中的空位不属于串值。",
        "The last node is not full, and its unused places are not part of the string.",
    ),
)
PADDING_UNALLOCATED = Rule(
    "padding-unallocated",
    Phrase("漏算空位所占的空间", "unused places left out"),
    Phrase(
        "最后一个结点中的空位虽然没用上，空间也已分配。", "The last node's unused places are allocated all the same."
    ),
)
POINTERS_IGNORED = Rule(
    "pointers-ignored",
    Phrase("漏算指针域", "pointers left out"),
    Phrase("每个结点的指针域也占用分配的空间。", "Each node's pointer is allocated too."),
)
OVERHEAD_SHARE = Rule(
    "overhead-share",
    Phrase("算成了额外开销的比例", "the overhead for the density"),
    Phrase(
        "存储密度的分子是串值所占的字节数，不是指针和空位所占的字节数。",
        "Density has the string's own bytes on top, not those of pointers and unused places.",
    ),
)
POINTER_OVER_CHARACTERS = Rule(
    "pointer-over-characters",
    Phrase("算成了指针与字符之比", "the pointer over the characters"),
    Phrase(
        "存储密度是串值所占的字节数除以分配的总字节数，不是指针与字符之比。",
        "Density is the string's bytes over all the bytes allocated, not the pointers over the characters.",
    ),
)
