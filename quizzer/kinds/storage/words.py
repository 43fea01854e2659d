"""Sentences about storage."""

from quizzer.language import Phrase

CONCAT_TASK = Phrase(
    "串采用定长顺序存储，最多存放 {capacity} 个字符。设 S1 = {first}，S2 = {second}，执行 Concat(T, S1, S2) 后，T 的值是什么？",
    "A fixed-length string holds at most {capacity:character|characters}. With S1 = {first} and S2 = {second}, what is T after Concat(T, S1, S2)?",
)
CONCAT_RULE = Phrase("串长另行存放；超出的部分被截去。", "The length is stored apart, and what does not fit is cut.")
CONCAT_HINT = Phrase("先放 S1，再看还剩几个位置留给 S2。", "Copy S1 first, then see how much room is left for S2.")
CONCAT_FITS = Phrase(
    "两串长度之和为 {a} + {b} = {total}，不超过 {capacity}，无须截断。",
    "The lengths come to {a} + {b} = {total}, within {capacity}, so nothing is cut.",
)
CONCAT_CUT = Phrase(
    "两串长度之和为 {a} + {b} = {total}，超过了 {capacity}。S1 全部保留，S2 只保留前 {capacity} - {a} = {kept} 个字符，[ ] 中的字符被截去。",
    "The lengths come to {a} + {b} = {total}, more than {capacity}. All of S1 is kept, and the first {capacity} - {a} = {kept} of S2. What stands in [ ] is cut.",
)
CONCAT_FULL = Phrase(
    "S1 的长度为 {a}，已把 {capacity} 个位置占满，S2 一个字符也放不下，[ ] 中的字符被截去。",
    "S1, of length {a}, already takes all the room ({capacity}), so none of S2 is kept. What stands in [ ] is cut.",
)
DENSITY_TASK = Phrase(
    "串采用块链存储，每个结点存放 {chunk} 个字符，指针域占 {pointer} 个字节。",
    "A chunked list keeps {chunk:character|characters} in each node, and a pointer of {pointer:byte|bytes}.",
)
DENSITY_OF_NODE = Phrase("结点都存满时，存储密度是多少？", "What is its storage density when every node is full?")
DENSITY_OF_STRING = Phrase(
    "存放长度为 {length} 的串时，存储密度是多少？", "What is the storage density of a string of length {length}?"
)
DENSITY_RULE = Phrase(
    "每个字符占 1 个字节；存储密度为串值所占字节数与各结点实际分配的字节数之比，头、尾指针不计。",
    "A character takes 1 byte. Density is the string's bytes over the bytes allocated to its nodes; head and tail pointers do not count.",
)
DENSITY_ROUNDING = Phrase(
    "可用分数作答，或四舍五入保留至少两位小数。", "Give a fraction, or round to two decimal places or more."
)
DENSITY_HINT = Phrase(
    "先求需要几个结点（向上取整）。最后一个结点即使没存满，也要整个分配。",
    "Find the number of nodes, rounding up. The last node is allocated whole even if it is not full.",
)
DENSITY_NODES = Phrase(
    "{n} 个字符，每个结点放 {chunk} 个，需要 {nodes} 个结点，空出 {spare} 个字符的位置：",
    "{n:character|characters} at {chunk} a node take {nodes:node|nodes}, with {spare:place|places} unused:",
)
DENSITY_ONE_NODE = Phrase("各结点的情况相同，只需看一个存满的结点：", "Every node is alike, so look at one full node:")
DENSITY_LEGEND = Phrase(
    "# 表示空位，* 表示指针，^ 表示空指针。", "# is an unused place, * a pointer, ^ a null pointer."
)
DENSITY_SO = Phrase(
    "实际分配 {nodes} * ({chunk} + {pointer}) = {bytes} 个字节，串值占 {n} 个字节，故存储密度为 {answer}。",
    "{nodes} * ({chunk} + {pointer}) = {bytes} bytes are allocated and the string takes {n}, so the density is {answer}.",
)

# Checks and working
LAW_LENGTH = Phrase(
    "结果的长度是两串长度之和与容量中的较小者，即 {right}，而你写了 {given} 个字符。",
    "the result is as long as the two strings or the capacity, whichever is less: {right}. Yours has {given}.",
)
ASK_TOTAL_LENGTH = Phrase("S1 与 S2 的长度之和是多少？", "What do the lengths of S1 and S2 come to?")
HINT_TOTAL_LENGTH = Phrase(
    "空格也是字符，串两端的引号不是。", "Spaces are characters; the quotes round a string are not."
)
TOTAL_LENGTH = Phrase("两串长度之和为 {a} + {b} = {total}。", "They come to {a} + {b} = {total}.")
ASK_KEPT = Phrase(
    "T 最多存放 {capacity} 个字符。S2 中有几个字符能存入 T？",
    "T holds {capacity} at most. How many characters of S2 go into it?",
)
KEPT = Phrase(
    "T 共有 {capacity} 个位置，存入长度为 {a} 的 S1 后，S2 能存入 {kept} 个字符。",
    "S1, of length {a}, goes in first; within {capacity} places, {kept} of S2 follow it.",
)
ASK_CONCAT = Phrase("那么 T 的值是什么？", "So what is T?")
LAW_DENSITY = Phrase(
    "结点都存满时密度最大，也只有 {full}。",
    "density is greatest when every node is full, and even then it is only {full}.",
)
ASK_NODE_BYTES = Phrase("每个结点占多少个字节？", "How many bytes does one node take?")
HINT_NODE_BYTES = Phrase(
    "一个结点由数据域和指针域两部分组成。", "A node has two parts: its characters and its pointer."
)
NODE_BYTES = Phrase(
    "每个结点占 {chunk} + {pointer} = {answer} 个字节。", "A node takes {chunk} + {pointer} = {answer} bytes."
)
ASK_NODES = Phrase("存放这个串需要多少个结点？", "How many nodes does the string need?")
NODES = Phrase("{n} / {chunk} 向上取整，需要 {answer} 个结点。", "{n} / {chunk}, rounded up, is {answer:node|nodes}.")
ASK_ALLOCATED = Phrase("实际分配了多少个字节？", "How many bytes are allocated?")
HINT_ALLOCATED = Phrase("每个结点都是整个分配的，不论是否存满。", "Every node is allocated whole, full or not.")
ALLOCATED = Phrase("实际分配 {nodes} * {size} = {answer} 个字节。", "{nodes} * {size} = {answer} bytes are allocated.")
ASK_TEXT_BYTES = Phrase("其中串值占多少个字节？", "How many of those bytes hold the string?")
ASK_NODE_TEXT_BYTES = Phrase(
    "结点存满时，其中串值占多少个字节？", "In a full node, how many of those bytes hold the string?"
)
HINT_TEXT_BYTES = Phrase(
    "只算串中的字符，每个占 1 个字节。", "Count only the string's own characters, at one byte each."
)
TEXT_BYTES = Phrase("串值占 {answer} 个字节。", "The string takes {answer}.")
ASK_DENSITY = Phrase("那么存储密度是多少？", "So what is the density?")
DENSITY_IS = Phrase("存储密度为 {n} 除以 {bytes}，即 {answer}。", "The density is {n} over {bytes}, which is {answer}.")
RULE_SPACES = Phrase("空格也是字符。", "Spaces count.")
