"""What happens at a mismatch."""

WORDS = {
    "mismatch.title": ("失配后的 i 和 j", "i and j after a mismatch"),
    "mismatch.first": (
        "采用{algorithm}进行匹配，第一次失配后，下一次比较时 i 和 j 的值各是多少？",
        "In {algorithm}, what are i and j at the comparison after the first mismatch?",
    ),
    "mismatch.at": (
        "采用{algorithm}进行匹配，在 i = {i}、j = {j} 处失配，下一次比较时 i 和 j 的值各是多少？",
        "In {algorithm}, a mismatch occurs at i = {i}, j = {j}. What are i and j at the next comparison?",
    ),
    "mismatch.rule": ("j = {zero} 时 i、j 同时加 1 的那一步不算比较。", "Give those of a real comparison: the step with j = {zero} is not one."),
    "mismatch.fall": ("i 不回溯，j = {name}[{j}] = {k}。", "i stays where it is, and j = {name}[{j}] = {k}."),
    "mismatch.zero": (
        "{name}[{j}] = {k}，说明主串的当前字符不必再与 T 中的字符比较，于是 i 加 1，j 回到 {base}。",
        "{name}[{j}] = {k}: no character of T is worth trying there, so i advances and j returns to {base}.",
    ),
    "mismatch.back": (
        "BF 算法让 i 回溯到本趟起点的下一个位置：i = {i} - {j} + {plus} = {new}，j = {base}。",
        "BF sends i back to just after where the pass began: i = {i} - {j} + {plus} = {new}, and j = {base}.",
    ),
    "mismatch.text-ends": ("此时 i 已越过主串末尾，匹配实际上到此结束。", "That i is past the end of S, so the search in fact ends here."),
    "slide.title": ("模式串滑动距离", "slide distance"),
    "slide.at": (
        "设模式串 T = {pattern}，采用{algorithm}进行匹配。若在 j = {j} 处失配，模式串向右滑动多少位？",
        "The pattern is T = {pattern}. In {algorithm}, how far does it slide right after a mismatch at j = {j}?",
    ),
    "slide.longest": (
        "设模式串 T = {pattern}，采用{algorithm}进行匹配。一次失配后，模式串向右滑动的最长距离是多少？",
        "The pattern is T = {pattern}. In {algorithm}, what is the furthest that one mismatch can slide it to the right?",
    ),
    "slide.rule": ("滑动距离指一次失配后 T 的首字符沿主串右移的位数。", "A slide is how far T's first character moves along the text at one mismatch."),
    "slide.hint": (
        "在 j 处失配后，模式串向右滑动，改由位置 {name}[j] 对准主串中失配的字符，故滑动距离为 j - {name}[j]。",
        "After a mismatch at j, position {name}[j] moves to where j was, so the slide is j - {name}[j].",
    ),
    "slide.row": ("滑动", "slide"),
    "slide.here": ("所以滑动距离为 {j} - {cell} = {distance}。", "So the slide is {j} - {cell} = {distance}."),
    "slide.most": ("在 j = {j} 处失配时滑得最远，距离为 {j} - {cell} = {distance}。", "The slide is longest at j = {j}: {j} - {cell} = {distance}."),
    "before": ("滑动前", "before"),
    "after": ("滑动后", "after"),
    "legend": ("[ ] 为失配处，( ) 为已知相等的字符，< > 为下一次比较的字符。", "[ ] marks the mismatch, ( ) what is known to agree, < > the next comparison."),
    "why.j-to-start": (
        "你让 j 回到了开头。已匹配部分的最长相等前后缀不必重新比较，j 只需按 next（nextval）数组回退。",
        "You sent j back to the start. The border of the matched part still agrees, so j falls back only as far as the table says.",
    ),
    "why.j-other-base": ("i 是对的，但 j 是按位置从 {other} 开始编号算的，而本题从 {base} 开始编号。", "Your i is right, but your j counts from {other}. Here positions start at {base}."),
    "why.i-advanced": (
        "你让 i 也后移了一位。主串中失配的字符还要继续与模式串比较，所以 i 不变。",
        "You advanced i too. The text character that failed is still unmatched and must be compared again, so i stays.",
    ),
    "why.stopped-at-zero": (
        "j = {zero} 时并不比较字符，要等 i、j 同时加 1 之后，才进行下一次比较。",
        "With j = {zero} nothing is compared. i and j both advance once more before the next comparison.",
    ),
    "why.same-start": ("你让 i 回到了本趟的起点。这个位置已经试过，应从它的下一个位置开始。", "You sent i back to where this pass began. That position has been tried; start one further on."),
    "why.entry-for-slide": (
        "这是 {name} 数组中的值，它表示 j 退到哪里。滑动距离是 j - {name}[j]。",
        "That is an entry of {name}, which says where j goes. The distance is j - {name}[j].",
    ),
    "never-fails": ("这次匹配中没有发生失配，无法出题；请换一个主串或模式串。", "This search has no mismatch to ask about; change the text or the pattern."),
    "needs-both": ("i 和 j 须同时给出；都不给则取第一次失配。", "Give both i and j, or neither for the first mismatch."),
    "equal": ("i = {i}、j = {j} 处并未失配：两个字符都是 {char}。请检查 i、j 和 base。", "i = {i}, j = {j} is no mismatch: both characters are {char}. Check i, j and the base."),
    "unreachable": (
        "i = {i}、j = {j} 处不可能发生失配：T[{j}] 之前的字符与 S[{i}] 之前的字符对不上。请检查 i、j 和 base。",
        "i = {i}, j = {j} is no mismatch of a search: what stands before T[{j}] does not match what stands before S[{i}]. Check i, j and the base.",
    ),
}
