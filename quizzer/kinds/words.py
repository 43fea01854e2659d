"""A kind that cannot be had."""

from quizzer.language import Phrase

UNKNOWN_KIND = Phrase("没有“{value}”这种题型。{mend}", 'There is no kind called "{value}". {mend}')
WRITTEN_KIND = Phrase(
    "{value} 是题库中的文字题，不能自动求解。", "{value} is a written kind: it comes from a bank and has no solver."
)
NO_KEY = Phrase(
    "这道文字题没有 {name}，无法判分。请用带答案的导出文件。",
    "This written question has no {name} to mark by. Use an export that carries the answers.",
)
