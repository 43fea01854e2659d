"""next, nextval and their relatives."""

WORDS = {
    "next.title": ("next 数组", "next array"),
    "next.task": ("求模式串 T = {pattern} 的 next 数组。", "Write the next array of the pattern T = {pattern}."),
    "next.is": (
        "next[j] = 位置 j 之前的子串的最长相等前后缀长度{plus}。",
        "next[j] is (the length of the longest border of what stands before j){plus}.",
    ),
    "next.hint": (
        "求 next[j] 时只看位置 j 之前的子串，不含 T[j]：next[j] = 该子串的最长相等前后缀长度{plus}。",
        "For next[j], look only at what stands before T[j]. Find its longest proper prefix that is also a suffix: next[j] = that length{plus}.",
    ),
    "nextval.title": ("nextval 数组", "nextval array"),
    "nextval.task": ("求模式串 T = {pattern} 的 nextval 数组。", "Write the nextval array of the pattern T = {pattern}."),
    "nextval.is": (
        "求 nextval[j] 时，若 T[j] = T[next[j]]，应改取 nextval[next[j]]。",
        "nextval starts from next, and takes nextval[next[j]] wherever T[j] = T[next[j]].",
    ),
    "nextval.hint": (
        "先求 next，再从左到右比较 T[j] 与 T[next[j]]：相等则取 nextval[next[j]]，不等则取 next[j]。",
        "Write next first. Then, from the left, compare T[j] with T[next[j]]: if equal take nextval[next[j]], if not keep next[j].",
    ),
    "next-nextval.title": ("next 与 nextval", "next and nextval"),
    "next-nextval.task": ("求模式串 T = {pattern} 的 next 数组和 nextval 数组。", "Write the next and nextval arrays of the pattern T = {pattern}."),
    "next-nextval.hint": (
        "next[j] = 位置 j 之前的子串的最长相等前后缀长度{plus}；若 T[j] = T[next[j]]，则 nextval[j] 取 nextval[next[j]]，否则取 next[j]。",
        "next[j] = (longest border before j){plus}. nextval[j] is nextval[next[j]] if T[j] = T[next[j]], and next[j] otherwise.",
    ),
    "partial-match.title": ("部分匹配值", "partial-match table"),
    "partial-match.task": ("求模式串 T = {pattern} 的部分匹配值（PM）表。", "Write the partial-match (PM) table of the pattern T = {pattern}."),
    "partial-match.is": (
        "PM[j] 是到位置 j 为止（含 T[j]）的子串的最长相等前后缀长度。",
        "PM[j] is the length of the longest border (a proper prefix that is also a suffix) of T up to and including T[j].",
    ),
    "partial-match.hint": (
        "每增加一个字符，先看前一项的最长相等前后缀能否延长；若不能，再依次尝试更短的。",
        "With each new character, try to extend the last cell's border; if that fails, try the next shorter border.",
    ),
    "partial-match.from-next-1": ("再把 next 左移一位并减 1，即 PM[j] = next[j+1] - 1。", "Now shift next left and subtract 1: PM[j] = next[j+1] - 1."),
    "partial-match.from-next-0": ("再把 next 左移一位，即 PM[j] = next[j+1]。", "Now shift next left: PM[j] = next[j+1]."),
    "failure.title": ("失效函数", "failure function"),
    "failure.task": ("求模式串 T = {pattern} 的失效函数 f。", "Write the failure function f of the pattern T = {pattern}."),
    "failure.is": (
        "f[j] 等于到位置 j 为止（含 T[j]）的子串的最长相等前后缀长度减 1，没有相等前后缀时为 -1。",
        "f[j] is one less than the length of the longest border (a proper prefix that is also a suffix) of T up to and including T[j], so -1 if there is none.",
    ),
    "failure.hint": ("先求部分匹配值，再把各项减 1，不要移位。", "Write the partial-match table, then subtract 1 from each cell. Do not shift it."),
    "failure.from-next-1": ("再把 next 左移一位并减 2，即 f[j] = next[j+1] - 2。", "Now shift next left and subtract 2: f[j] = next[j+1] - 2."),
    "failure.from-next-0": ("再把 next 左移一位并减 1，即 f[j] = next[j+1] - 1。", "Now shift next left and subtract 1: f[j] = next[j+1] - 1."),
    "entry": ("已知模式串 T = {pattern}，求 {name}[{j}]。", "For the pattern T = {pattern}, what is {name}[{j}]?"),
    "rule.base": ("位置从 {base} 开始编号，{name}[{base}] = {value}。", "Positions start at {base}, and {name}[{base}] = {value}."),
    "rule.extended": (
        "数组末尾增设一项（j = {j}），由整个模式串的最长相等前后缀求得；该项的 next 与 nextval 相同。",
        "The table has one more cell, j = {j}, from the longest border of the whole pattern; next and nextval agree there.",
    ),
    # The worked solution
    "method.borders-1": (
        "前后缀法：对每个 j，列出位置 j 之前的子串的前缀和后缀，找出最长相等前后缀，其长度加 1 即为 next[j]。这相当于把部分匹配值（PM）右移一位，左端补 -1，再整体加 1。",
        "By borders: for each j, list the prefixes and suffixes of what stands before j. The longest string in both lists is the border, and next[j] is its length plus 1. That is the partial-match (PM) row shifted right, with -1 entering, plus 1.",
    ),
    "method.borders-0": (
        "前后缀法：对每个 j，列出位置 j 之前的子串的前缀和后缀，找出最长相等前后缀，其长度即为 next[j]。这相当于把部分匹配值（PM）右移一位，左端补 -1。",
        "By borders: for each j, list the prefixes and suffixes of what stands before j. The longest string in both lists is the border, and next[j] is its length. That is the partial-match (PM) row shifted right, with -1 entering.",
    ),
    "method.prefixes": ("前后缀法：逐个列出前缀和后缀，找出最长相等前后缀。{rule}", "By borders: list the prefixes and suffixes, and take the longest string in both lists. {rule}"),
    "method.slide": (
        "滑动法：next[{first}] = {zero} 和 next[{second}] = {one} 是固定的。求其余各项时，在位置 j 之前画一条分界线，把模式串逐位右移，直到分界线左侧的字符全部匹配（或模式串完全移过分界线）；此时紧靠分界线右侧的字符在模式串中的位置就是 next[j]。",
        "By sliding: next[{first}] = {zero} and next[{second}] = {one} always. For the rest, draw a line before position j and slide the pattern right until all that is left of the line agrees, or nothing is left. The pattern's position just after the line is next[j].",
    ),
    "method.loop": (
        "递推法（get_next 算法）：让模式串与自身匹配，初始时 i = {first}，j = {zero}，next[{first}] = {zero}。若字符相同，则相等前后缀延长一位；否则令 j = next[j]，改试更短的前后缀。",
        "By the get_next loop: match the pattern against itself from i = {first}, j = {zero}, next[{first}] = {zero}. Equal characters extend the border; unequal ones set j = next[j], to try the next shorter border.",
    ),
    "to-nextval": (
        "再由 next 求 nextval：nextval[{j}] = {value}；其余各项从左到右依次求出，令 k = next[j]。若 T[j] = T[k]，退到 k 必然再次失配，故取 nextval[k]；否则取 k。",
        "Now nextval: nextval[{j}] = {value}. For the rest, from the left, let k = next[j]. If T[j] = T[k], falling back to k would fail again, so take nextval[k]; otherwise keep k.",
    ),
    "before-head": ("j 之前", "before j"),
    "up-to-head": ("到 j 为止", "up to j"),
    "prefixes-head": ("前缀", "prefixes"),
    "suffixes-head": ("后缀", "suffixes"),
    "border-head": ("最长相等者", "border"),
    "test-head": ("判断", "test"),
    "action-head": ("执行", "action"),
    "same-head": ("比较", "compared"),
    "same": ("相等", "equal"),
    "different": ("不等", "differ"),
    "shifted": ("右移", "shifted"),
    "cell.first": ("第一个字符之前没有字符，规定 {name} = {value}。", "Nothing stands before the first character, so {name} = {value} by definition."),
    "cell.before": ("位置 {j} 之前的子串是 {part}。", "Before position {j} stands {part}."),
    "cell.up-to": ("到位置 {j} 为止的子串是 {part}。", "Up to position {j} the pattern reads {part}."),
    "cell.lists": ("前缀有 {prefixes}；后缀有 {suffixes}。", "Prefixes: {prefixes}. Suffixes: {suffixes}."),
    "cell.single": ("前缀和后缀不包括串本身，故单个字符的前缀和后缀都是空集。", "A string is not a proper prefix of itself."),
    "cell.border": ("最长相等前后缀是 {border}，长度为 {length}", "The longest in both, its border, is {border}, of length {length}"),
    "cell.none": ("最长相等前后缀的长度为 0", "No prefix equals a suffix: the border has length 0"),
    "cell.so": ("，故 {name} = {value}。", ", so {name} = {value}."),
    "cell.same": (
        "next[{j}] = {k}，而 T[{j}] 与 T[{k}] 都是 {mine}，退到 {k} 必然再次失配，故 nextval[{j}] = nextval[{k}] = {value}。",
        "next[{j}] = {k}, and T[{j}] and T[{k}] are both {mine}. Falling back to {k} would fail again, so nextval[{j}] = nextval[{k}] = {value}.",
    ),
    "cell.different": (
        "next[{j}] = {k}，而 T[{j}] = {mine} 与 T[{k}] = {other} 不等，故 nextval[{j}] = next[{j}] = {value}。",
        "next[{j}] = {k}, and T[{j}] = {mine} differs from T[{k}] = {other}, so nextval[{j}] = next[{j}] = {value}.",
    ),
    "cell.extra": ("位置 {j} 上没有字符可比，故 nextval[{j}] = next[{j}] = {value}。", "Position {j} has no character to compare, so nextval[{j}] = next[{j}] = {value}."),
    # Mistakes
    "first-wrong": ("第一处错误在 j = {j}：应为 {right}，而不是 {given}。", "The first wrong cell is j = {j}: it is {right}, not {given}."),
    "follows": ("按你所填的 next 来看，nextval 的推导无误，这一行照常得分。", "Your nextval row follows correctly from your own next row, so it earns its credit."),
    "why.base-0": (
        "这是位置从 0 开始编号时的 {name}。本题从 1 开始编号，每个值都要加 1。",
        "That is {name} for base 0. Here positions start at 1, so every value is one more.",
    ),
    "why.base-1": (
        "这是位置从 1 开始编号时的 {name}。本题从 0 开始编号，每个值都要减 1。",
        "That is {name} for base 1. Here positions start at 0, so every value is one less.",
    ),
    "why.zero-first-0": (
        "你把 -1 写成了 0。从 0 开始编号时 {name}[0] = -1，表示 i 要后移；若写成 0，就会反复比较同一对字符。",
        "You wrote 0 for -1. In base 0, {name}[0] = -1 tells i to move on; with 0 the same two characters would be compared for ever.",
    ),
    "why.zero-first-1": (
        "第一项的 0 符合从 1 编号的约定，其余各项却是从 0 编号时的值。本题从 1 开始编号，相等前后缀的长度还要加 1。",
        "The first cell is 0, as in base 1, but the rest are base 0 values. Here positions start at 1, so add 1 to each border's length.",
    ),
    "why.nextval-for-next": (
        "这是 nextval 的值。next[j] 只取决于 T[j] 之前的字符，不必因 T[j] = T[next[j]] 而修正。",
        "That is nextval. next[j] depends only on what stands before T[j], and is kept even if T[j] = T[next[j]].",
    ),
    "why.next-for-nextval": ("这是 next 的值，还没有修正。{asked}", "That is next, not yet improved. {asked}"),
    "why.partial-match": ("这是部分匹配值，即各前缀的最长相等前后缀长度。{asked}", "That is the partial-match table: the border lengths themselves. {asked}"),
    "why.failure": ("这是失效函数，即部分匹配值减 1。{asked}", "That is the failure function: the partial-match table minus 1. {asked}"),
    "why.next-table": ("这是 next 数组：next[j] 只看位置 j 之前的字符，各项因此向右错开了一位。{asked}", "That is the next array, which looks only before j and so stands one cell to the right. {asked}"),
    "why.unshifted": (
        "你把部分匹配值加了 1，却没有右移。next[j] 只看位置 j 之前的字符，不含 T[j]。",
        "You added 1 to the partial-match row without shifting it. next[j] looks only before j, and leaves T[j] out.",
    ),
    "why.rows-swapped": ("两行写反了：先写 next，再写 nextval。", "The rows are the wrong way round: next comes first, then nextval."),
    "why.one-hop": (
        "你只回退了一次，取了 next[next[j]]。那里的字符可能仍与 T[j] 相同，应取已经修正过的 nextval[next[j]]。",
        "You hopped once, to next[next[j]]. The character there may equal T[j] too, so take nextval[next[j]], which is already improved.",
    ),
    "why.values-compared": (
        "要比较的是字符 T[j] 与 T[next[j]]，而不是表中的数值。",
        "Compare the characters T[j] and T[next[j]], not the values in the table.",
    ),
    "why.one-letter-border": (
        "你漏掉了长度为 1 的相等前后缀：子串的首尾字符相同时，长度至少是 1。",
        "You missed a one-letter border: when a string's first and last characters are the same, its border is at least 1 long.",
    ),
    "why.no-overlap": (
        "你漏掉了前缀与后缀重叠的情形。二者可以重叠，只要不是串本身即可，如 'ababa' 的最长相等前后缀是 'aba'。",
        "You did not let prefix and suffix overlap. They may, as long as they are not the whole string: the border of 'ababa' is 'aba'.",
    ),
    "why.start-over": (
        "最长的相等前后缀不能延长时，你就从头开始了。应先试次长的（求 next 时即令 j = next[j]），它仍有可能延长。",
        "When the longest border could not be extended, you started over. Try the next shorter border first (j = next[j]): it may still extend.",
    ),
    "why.shorter-border": (
        "你找到的前后缀确实相等，但不是最长的。应从长到短依次尝试；取短了，模式串会滑得太远而漏掉匹配。",
        "You found a border, but not the longest. Try the long ones first: a shorter one slides the pattern too far and can miss a match.",
    ),
    # invent
    "invent.title": ("由 next 构造模式串", "pattern from next"),
    "invent.task": ("构造一个长度为 {m} 的模式串，使其 next 数组为 {table}。", "Invent a pattern of length {m} whose next array is {table}."),
    "invent.which": ("下列模式串中，哪一个的 next 数组为 {table}？", "Which pattern has the next array {table}?"),
    "invent.rule": ("字母任选，答案不唯一。", "Use any letters; many answers are right."),
    "invent.hint": (
        "由 next[j+1] 可知到 T[j] 为止的子串的最长相等前后缀长度：若不为 0，T[j] 必与该前缀的末字符相同；若为 0，T[j] 的取值应使该子串没有相等前后缀。",
        "Each T[j] is settled by the cell after it. If next[j+1] shows a border, T[j] repeats that prefix's last character; if not, T[j] must complete no border.",
    ),
    "invent.why-head": ("理由", "why"),
    "invent.free-first": ("第一个字符任取", "the first character is free"),
    "invent.free-last": ("最后一个字符不影响 next，任取", "the last character does not affect next"),
    "invent.copy": ("next[{after}] = {value}，相等前后缀长度为 {length}，故与 T[{k}] 相同", "next[{after}] = {value}: a border of {length}, so it repeats T[{k}]"),
    "invent.avoid": ("next[{after}] = {value}，没有相等前后缀，故不能取 {avoid}", "next[{after}] = {value}: no border, so anything but {avoid}"),
    "invent.wrong-length": ("next 数组有 {m} 项，模式串就应有 {m} 个字符，而你写了 {got} 个。", "The table has {m:cell|cells}, so the pattern needs as many characters; yours has {got}."),
    "invent.differs": ("对于 {pattern}，next[{j}] = {got}，而题目要求的是 {value}。", "For {pattern}, next[{j}] = {got}, where the table has {value}."),
    "invent.bad-start": (
        "这不可能是任何模式串的 next 数组：位置从 {j} 开始编号时，next[{j}] 必为 {first}，而不是 {value}。请检查 base。",
        "No pattern has this table: in base {j}, next[{j}] is always {first}, not {value}. Check the base.",
    ),
    "invent.impossible": (
        "这不可能是任何模式串的 next 数组：前面各项确定后，next[{j}] 不可能是 {value}。",
        "No pattern has this table: after the cells before it, next[{j}] cannot be {value}.",
    ),
}
