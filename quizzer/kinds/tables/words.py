"""Sentences about tables."""

from quizzer.language import Phrase

NEXT_TASK = Phrase("求模式串 T = {pattern} 的 next 数组。", "Write the next array of the pattern T = {pattern}.")
NEXT_IS = Phrase(
    "next[j] = 位置 j 之前的子串的最长相等前后缀长度{plus}。",
    "next[j] is (the length of the longest border of what stands before j){plus}.",
)
NEXT_HINT = Phrase(
    "求 next[j] 时只看位置 j 之前的子串，不含 T[j]：next[j] = 该子串的最长相等前后缀长度{plus}。",
    "For next[j], look only at what stands before T[j]. Find its longest proper prefix that is also a suffix: next[j] = that length{plus}.",
)
NEXTVAL_TASK = Phrase(
    "求模式串 T = {pattern} 的 nextval 数组。", "Write the nextval array of the pattern T = {pattern}."
)
NEXTVAL_IS = Phrase(
    "求 nextval[j] 时，若 T[j] = T[next[j]]，应改取 nextval[next[j]]。",
    "nextval starts from next, and takes nextval[next[j]] wherever T[j] = T[next[j]].",
)
NEXTVAL_HINT = Phrase(
    "先求 next，再从左到右比较 T[j] 与 T[next[j]]：相等则取 nextval[next[j]]，不等则取 next[j]。",
    "Write next first. Then, from the left, compare T[j] with T[next[j]]: if equal take nextval[next[j]], if not keep next[j].",
)
NEXT_NEXTVAL_TASK = Phrase(
    "求模式串 T = {pattern} 的 next 数组和 nextval 数组。",
    "Write the next and nextval arrays of the pattern T = {pattern}.",
)
NEXT_NEXTVAL_HINT = Phrase(
    "next[j] = 位置 j 之前的子串的最长相等前后缀长度{plus}；若 T[j] = T[next[j]]，则 nextval[j] 取 nextval[next[j]]，否则取 next[j]。",
    "next[j] = (longest border before j){plus}. nextval[j] is nextval[next[j]] if T[j] = T[next[j]], and next[j] otherwise.",
)
PARTIAL_MATCH_TASK = Phrase(
    "求模式串 T = {pattern} 的部分匹配值（PM）表。", "Write the partial-match (PM) table of the pattern T = {pattern}."
)
PARTIAL_MATCH_IS = Phrase(
    "PM[j] 是到位置 j 为止（含 T[j]）的子串的最长相等前后缀长度。",
    "PM[j] is the length of the longest border (a proper prefix that is also a suffix) of T up to and including T[j].",
)
PARTIAL_MATCH_HINT = Phrase(
    "每增加一个字符，先看前一项的最长相等前后缀能否延长；若不能，再依次尝试更短的。",
    "With each new character, try to extend the last cell's border; if that fails, try the next shorter border.",
)
PARTIAL_MATCH_FROM_NEXT_1 = Phrase(
    "再把 next 左移一位并减 1，即 PM[j] = next[j+1] - 1。", "Now shift next left and subtract 1: PM[j] = next[j+1] - 1."
)
PARTIAL_MATCH_FROM_NEXT_0 = Phrase(
    "再把 next 左移一位，即 PM[j] = next[j+1]。", "Now shift next left: PM[j] = next[j+1]."
)
FAILURE_TASK = Phrase(
    "求模式串 T = {pattern} 的失效函数 f。", "Write the failure function f of the pattern T = {pattern}."
)
FAILURE_IS = Phrase(
    "f[j] 等于到位置 j 为止（含 T[j]）的子串的最长相等前后缀长度减 1，没有相等前后缀时为 -1。",
    "f[j] is one less than the length of the longest border (a proper prefix that is also a suffix) of T up to and including T[j], so -1 if there is none.",
)
FAILURE_HINT = Phrase(
    "先求部分匹配值，再把各项减 1，不要移位。",
    "Write the partial-match table, then subtract 1 from each cell. Do not shift it.",
)
FAILURE_FROM_NEXT_1 = Phrase(
    "再把 next 左移一位并减 2，即 f[j] = next[j+1] - 2。", "Now shift next left and subtract 2: f[j] = next[j+1] - 2."
)
FAILURE_FROM_NEXT_0 = Phrase(
    "再把 next 左移一位并减 1，即 f[j] = next[j+1] - 1。", "Now shift next left and subtract 1: f[j] = next[j+1] - 1."
)
ENTRY = Phrase("已知模式串 T = {pattern}，求 {name}[{j}]。", "For the pattern T = {pattern}, what is {name}[{j}]?")
RULE_BASE = Phrase(
    "位置从 {base} 开始编号，{name}[{base}] = {value}。", "Positions start at {base}, and {name}[{base}] = {value}."
)
RULE_EXTENDED = Phrase(
    "数组末尾增设一项（j = {j}），由整个模式串的最长相等前后缀求得；该项的 next 与 nextval 相同。",
    "The table has one more cell, j = {j}, from the longest border of the whole pattern; next and nextval agree there.",
)
METHOD_BORDERS_1 = Phrase(
    "前后缀法：对每个 j，找出位置 j 之前的子串的最长相等前后缀，其长度加 1 就是 next[j]。这相当于把部分匹配值（PM）右移一位，左端补 -1，再整体加 1。",
    "By borders: for each j, find the longest proper prefix of what stands before j that is also its suffix. next[j] is that border's length plus 1. That is the partial-match (PM) row shifted right, with -1 entering, plus 1.",
)
METHOD_BORDERS_0 = Phrase(
    "前后缀法：对每个 j，找出位置 j 之前的子串的最长相等前后缀，其长度就是 next[j]。这相当于把部分匹配值（PM）右移一位，左端补 -1。",
    "By borders: for each j, find the longest proper prefix of what stands before j that is also its suffix. next[j] is that border's length. That is the partial-match (PM) row shifted right, with -1 entering.",
)
METHOD_PREFIXES = Phrase(
    "前后缀法：逐个找出各前缀的最长相等前后缀。{rule}",
    "By borders: find the longest border of each prefix in turn. {rule}",
)
METHOD_SLIDE = Phrase(
    "滑动法：next[{first}] = {zero} 和 next[{second}] = {one} 是固定的。求其余各项时，在位置 j 之前画一条分界线，把模式串逐位右移，直到分界线左侧的字符全部匹配（或模式串完全移过分界线）；此时紧靠分界线右侧的字符在模式串中的位置就是 next[j]。",
    "By sliding: next[{first}] = {zero} and next[{second}] = {one} always. For the rest, draw a line before position j and slide the pattern right until all that is left of the line agrees, or nothing is left. The pattern's position just after the line is next[j].",
)
TO_NEXTVAL = Phrase(
    "再由 next 求 nextval：nextval[{j}] = {value}；其余各项从左到右依次求出，令 k = next[j]。若 T[j] = T[k]，退到 k 必然再次失配，故取 nextval[k]；否则取 k。",
    "Now nextval: nextval[{j}] = {value}. For the rest, from the left, let k = next[j]. If T[j] = T[k], falling back to k would fail again, so take nextval[k]; otherwise keep k.",
)
BEFORE_HEAD = Phrase("j 之前", "before j")
UP_TO_HEAD = Phrase("到 j 为止", "up to j")
PREFIXES_HEAD = Phrase("前缀", "prefixes")
SUFFIXES_HEAD = Phrase("后缀", "suffixes")
BORDER_HEAD = Phrase("最长相等前后缀", "longest border")
SAME_HEAD = Phrase("比较", "compared")
SAME = Phrase("相等", "equal")
DIFFERENT = Phrase("不等", "differ")
SHIFTED = Phrase("右移", "shifted")
CELL_FIRST = Phrase(
    "第一个字符之前没有字符，规定 {name} = {value}。",
    "Nothing stands before the first character, so {name} = {value} by definition.",
)
CELL_BEFORE = Phrase("位置 {j} 之前的子串是 {part}。", "Before position {j} stands {part}.")
CELL_UP_TO = Phrase("到位置 {j} 为止的子串是 {part}。", "Up to position {j} the pattern reads {part}.")
CELL_LISTS = Phrase("前缀有 {prefixes}；后缀有 {suffixes}。", "Prefixes: {prefixes}. Suffixes: {suffixes}.")
CELL_SINGLE = Phrase(
    "前缀和后缀不包括串本身，故单个字符的前缀和后缀都是空集。", "A string is not a proper prefix of itself."
)
CELL_BORDER = Phrase(
    "{part} 的最长相等前后缀是 {border}，长度为 {length}，故 {name} = {value}。",
    "The longest border of {part} is {border}, of length {length}, so {name} = {value}.",
)
CELL_NONE = Phrase(
    "{part} 没有相等前后缀，长度记为 0，故 {name} = {value}。",
    "No prefix of {part} is also its suffix: the border has length 0, so {name} = {value}.",
)
CELL_SAME = Phrase(
    "next[{j}] = {k}，而 T[{j}] 与 T[{k}] 都是 {mine}，退到 {k} 必然再次失配，故 nextval[{j}] = nextval[{k}] = {value}。",
    "next[{j}] = {k}, and T[{j}] and T[{k}] are both {mine}. Falling back to {k} would fail again, so nextval[{j}] = nextval[{k}] = {value}.",
)
CELL_DIFFERENT = Phrase(
    "next[{j}] = {k}，而 T[{j}] = {mine} 与 T[{k}] = {other} 不等，故 nextval[{j}] = next[{j}] = {value}。",
    "next[{j}] = {k}, and T[{j}] = {mine} differs from T[{k}] = {other}, so nextval[{j}] = next[{j}] = {value}.",
)
CELL_EXTRA = Phrase(
    "位置 {j} 上没有字符可比，故 nextval[{j}] = next[{j}] = {value}。",
    "Position {j} has no character to compare, so nextval[{j}] = next[{j}] = {value}.",
)
FIRST_WRONG = Phrase(
    "第一处错误在 j = {j}：应为 {right}，而不是 {given}。",
    "The first wrong cell is j = {j}: it is {right}, not {given}.",
)
FOLLOWS = Phrase(
    "按你所填的 next 来看，nextval 的推导无误，这一行照常得分。",
    "Your nextval row follows correctly from your own next row, so it earns its credit.",
)
INVENT_TASK = Phrase(
    "构造一个长度为 {m} 的模式串，使其 next 数组为 {table}。",
    "Invent a pattern of length {m} whose next array is {table}.",
)
INVENT_WHICH = Phrase("下列模式串中，哪一个的 next 数组为 {table}？", "Which pattern has the next array {table}?")
INVENT_RULE = Phrase("字母任选，答案不唯一。", "Use any letters; many answers are right.")
INVENT_HINT = Phrase(
    "由 next[j+1] 可知到 T[j] 为止的子串的最长相等前后缀长度：若不为 0，T[j] 必与这一长度的前缀的末字符相同；若为 0，T[j] 的取值应使该子串没有相等前后缀。",
    "Each T[j] is settled by the cell after it. If next[j+1] shows a border, T[j] repeats that prefix's last character; if not, T[j] must complete no border.",
)
INVENT_WHY_HEAD = Phrase("理由", "why")
INVENT_FREE_FIRST = Phrase("第一个字符任取", "the first character is free")
INVENT_FREE_LAST = Phrase("最后一个字符不影响 next，任取", "the last character does not affect next")
INVENT_COPY = Phrase(
    "next[{after}] = {value}，相等前后缀长度为 {length}，故与 T[{k}] 相同",
    "next[{after}] = {value}: a border of {length}, so it repeats T[{k}]",
)
INVENT_AVOID = Phrase(
    "next[{after}] = {value}，没有相等前后缀，故不能取 {avoid}",
    "next[{after}] = {value}: no border, so anything but {avoid}",
)
INVENT_WRONG_LENGTH = Phrase(
    "next 数组有 {m} 项，模式串就应有 {m} 个字符，而你写了 {got} 个。",
    "The table has {m:cell|cells}, so the pattern needs as many characters; yours has {got}.",
)
INVENT_DIFFERS = Phrase(
    "对于 {pattern}，next[{j}] = {got}，而题目要求的是 {value}。",
    "For {pattern}, next[{j}] = {got}, where the table has {value}.",
)
INVENT_BAD_START = Phrase(
    "这不可能是任何模式串的 next 数组：位置从 {j} 开始编号时，next[{j}] 必为 {first}，而不是 {value}。请检查 base。",
    "No pattern has this table: in base {j}, next[{j}] is always {first}, not {value}. Check the base.",
)
INVENT_IMPOSSIBLE = Phrase(
    "这不可能是任何模式串的 next 数组：前面各项确定后，next[{j}] 不可能是 {value}。",
    "No pattern has this table: after the cells before it, next[{j}] cannot be {value}.",
)

BY_BORDERS = Phrase("前后缀法", "by borders")
BY_SLIDING = Phrase("滑动法", "by sliding")
BY_LOOP = Phrase("get_{name} 算法", "get_{name} loop")
STATUS = Phrase("i = {i}   j = {j}   已比较 {count} 次", "i = {i}   j = {j}   comparisons so far: {count}")
SLIDE_FIXED = Phrase("前两项是固定的：next[{j}] = {k}。", "The first two cells never vary: next[{j}] = {k}.")
SLIDE = Phrase(
    "在位置 {j} 之前画分界线，模式串右移 {by} 位后，分界线左侧不再有失配的字符。此时紧靠分界线右侧的是 T[{k}]，故 next[{j}] = {k}。",
    "Draw a line before position {j}. After a slide of {by}, nothing left of the line disagrees. T[{k}] stands after it, so next[{j}] = {k}.",
)
TABLE_ZERO = Phrase(
    "j = {j}，没有可延长的前后缀，i、j 同时加 1。", "j = {j}: there is no border to extend, so i and j both advance."
)
TABLE_EQUAL = Phrase(
    "T[{i}] 与 T[{j}] 都是 {a}，相等前后缀延长一位，i、j 同时加 1。",
    "T[{i}] and T[{j}] are both {a}: the border grows, and i and j advance.",
)
TABLE_SET = Phrase("得 {name}[{i}] = {value}。", "{name}[{i}] = {value}.")
TABLE_SKIP = Phrase(
    "加 1 后，T[{i}] 与 T[{j}] 相等，故 {name}[{i}] = {name}[{j}] = {value}。",
    "At the new i and j, T[{i}] = T[{j}], so {name}[{i}] = {name}[{j}] = {value}.",
)
TABLE_DIFFER = Phrase(
    "T[{i}] = {a} 与 T[{j}] = {b} 不等，改试更短的前后缀：j = {name}[{j}] = {k}。",
    "T[{i}] = {a} differs from T[{j}] = {b}, so try a shorter border: j = {name}[{j}] = {k}.",
)
TABLE_DONE = Phrase("循环结束，{name} 数组已求完。", "The loop ends: {name} is complete.")

# Checks
LAW_FIRST = Phrase("不论模式串是什么，{name}[{j}] 总是 {value}。", "{name}[{j}] is {value} whatever the pattern.")
LAW_LOWEST = Phrase(
    "除第一项外，{name} 的各项都不小于 {lowest}，而你的 {name}[{j}] = {given}。",
    "after its first cell {name} is never less than {lowest}, but your {name}[{j}] is {given}.",
)
LAW_RISE = Phrase(
    "{name} 的后一项至多比前一项大 1，而你在 j = {j} 处从 {before} 跳到了 {given}。",
    "a {name} table never rises by more than one, but yours goes from {before} to {given} at j = {j}.",
)
LAW_LEFT = Phrase(
    "失配时 j 只会回退，{name}[{j}] 必小于 {j}，不可能是 {given}。",
    "j only ever falls back, so {name}[{j}] is less than {j} and cannot be {given}.",
)

# Working
BORDER = Phrase("长度", "border")
ASK_NEXT_ROW = Phrase("先求 T 的 next 数组。", "First write the next array of T.")
ASK_NEXTVAL_ROW = Phrase("再由 next 求 nextval 数组。", "Now write nextval, from next.")
ROW_IS = Phrase("{name} 数组为 {row}。", "{name} is {row}.")
ASK_FIRST_CELL = Phrase("写出 {name} 的第一项。", "Write the first cell of {name}.")
ASK_FIRST_CELLS = Phrase("先写出 {name} 的前两项。", "Begin with the first two cells of {name}.")
HINT_FIRST_CELLS = Phrase(
    "next 的前两项与模式串无关，只取决于位置从几开始编号。",
    "The first two cells of next depend only on where positions start, never on the pattern.",
)
PROBE_BORDER = Phrase("{where}它的最长相等前后缀长度是多少？", "{where} How long is its longest border?")
BORDER_WAS_RIGHT = Phrase("长度正确。", "You had the border right.")
ASK_BORDER = Phrase(
    "{where}它的最长相等前后缀长度（即 {name}）是多少？", "{where} How long is its longest border, which is {name}?"
)
ASK_CELL = Phrase("{where}{name} 是多少？", "{where} What is {name}?")
HINT_BORDER = Phrase(
    "取同样长的前缀和后缀，从长到短逐对比较。二者可以重叠，但不能是串本身。",
    "Compare the prefix and the suffix of each length, longest first. They may overlap, but not be the whole string.",
)
PROBE_COMPARED = Phrase("T[{j}] 与 T[next[{j}]] 是否相等？", "Does T[{j}] equal T[next[{j}]]?")
COMPARED_RIGHT = Phrase("字符比较正确。", "You had the comparison right.")
HINT_COMPARED = Phrase(
    "将 {mine} 与 T[{k}] 比较：相等则取 nextval[{k}]，不等则保留 next[{j}]。",
    "Compare {mine} with T[{k}]. If they are equal take nextval[{k}]; if not, keep next[{j}].",
)
HINT_NOTHING_TO_COMPARE = Phrase(
    "这一项没有字符可比，与 next 相同。", "There is nothing to compare here, so it is as in next."
)
ASK_INVENT_BORDERS = Phrase(
    "由 next 可知到 T[j] 为止的子串的最长相等前后缀长度。依次写出这些长度（到 j = {last} 为止）。",
    "next tells how long the longest border is of the part up to each T[j]. Write these lengths, as far as j = {last}.",
)
INVENT_BORDERS = Phrase(
    "所求长度等于 next[j+1]{less}，依次为 {row}。", "The border up to T[j] has length next[j+1]{less}: {row}."
)
SAME_AS = Phrase("同位置", "repeats")
ASK_INVENT_REPEAT = Phrase(
    "要使到 T[{j}] 为止的子串有长度为 {length} 的相等前后缀，T[{j}] 必须与前面哪个位置的字符相同？",
    "For a border of {length} up to T[{j}], which earlier position's letter must T[{j}] repeat?",
)
HINT_INVENT_COPY = Phrase(
    "后缀要与同样长的前缀相等，它们的末字符就必须相同。",
    "For a suffix to equal the prefix of that length, their last letters must agree.",
)
INVENT_REPEATS = Phrase(
    "长度为 {length} 的前缀以 T[{k}] 结尾，故 T[{j}] = T[{k}]。",
    "The prefix of length {length} ends in T[{k}], so T[{j}] = T[{k}].",
)
ASK_INVENT_WHOLE = Phrase(
    "其余位置的字母任取，只要不形成多余的相等前后缀；最后一个字符不影响 next。写出完整的模式串。",
    "Elsewhere any letter will do that makes no longer border; the last does not matter. Write the whole pattern.",
)

# The recurrence
METHOD_RECURRENCE = Phrase(
    "递推法：next[{first}] = {zero}，next[{second}] = {one}。求 next[j+1] 时先令 k = next[j]：若 T[j] = T[k]，则 next[j+1] = k + 1；否则令 k = next[k] 再比，直到相等或 k = {zero}。",
    "By the recurrence: next[{first}] = {zero} and next[{second}] = {one}. For next[j+1], start with k = next[j]. If T[j] = T[k], it is k + 1; if not, set k = next[k] and compare again, until they agree or k = {zero}.",
)
GROWN = Phrase(
    "next[{first}..{last}]：T[{a}..{b}] 与 T[{c}..{d}] 对应相等，故逐项递增 1，得 {values}。",
    "next[{first}..{last}]: T[{a}..{b}] agrees with T[{c}..{d}], so each cell is one more: {values}.",
)
FOLLOWED = Phrase(
    "next[{j}]：待比较的是 T[{before}] = {mine}。{tries}。故 next[{j}] = {value}。",
    "next[{j}]: T[{before}] is {mine}. {tries}. So next[{j}] = {value}.",
)
TRY_SAME = Phrase(
    "k = next[{source}] = {k}，T[{k}] = {other}，相等", "k = next[{source}] = {k}, and T[{k}] = {other} agrees"
)
TRY_OTHER = Phrase("k = next[{source}] = {k}，T[{k}] = {other}，不等", "k = next[{source}] = {k}, but T[{k}] = {other}")
TRY_NONE = Phrase("k = next[{source}] = {k}，无处可退", "k = next[{source}] = {k}, so no border is left")
BY_RECURRENCE = Phrase("递推法", "by the recurrence")
RECUR_ASKED = Phrase(
    "求 next[{j}]：用 T[{before}] = {mine} 与 T[k] 比较。", "For next[{j}], compare T[{before}] = {mine} with T[k]."
)
RECUR_FALL = Phrase(
    "{tried}。不能延长，于是令 k = next[k]。",
    "{tried}. Nothing grows, so set k = next[k].",
)
RECUR_GROW = Phrase(
    "{tried}。前后缀延长一位，故 next[{j}] = k + 1 = {value}。",
    "{tried}. The border grows by one, so next[{j}] = k + 1 = {value}.",
)
RECUR_NONE = Phrase(
    "{tried}。没有相等前后缀，故 next[{j}] = k + 1 = {value}。", "{tried}. So next[{j}] = k + 1 = {value}."
)
