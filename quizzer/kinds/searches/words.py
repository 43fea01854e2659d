"""Sentences about searches."""

from quizzer.wording import Phrase

BOUND_TASK = Phrase(
    "设主串长度 n = {n}，模式串长度 m = {m}，采用简单模式匹配（BF）算法，且匹配成功。{case}",
    "Brute force (BF) finds a pattern of length m = {m} in a text of length n = {n}. {case}",
)
BOUND_WORST = Phrase("最多进行多少次字符比较？", "At most how many character comparisons does it make?")
BOUND_BEST = Phrase("最少进行多少次字符比较？", "At least how many character comparisons does it make?")
BOUND_MEAN_BEST = Phrase(
    "若每趟不成功的匹配都只比较 1 次，平均进行多少次字符比较？",
    "If every failed pass takes one comparison, what is the mean number of comparisons?",
)
BOUND_MEAN_WORST = Phrase(
    "若每趟不成功的匹配都比较 m 次，平均进行多少次字符比较？",
    "If every failed pass takes m comparisons, what is the mean number of comparisons?",
)
BOUND_NAME_WORST = Phrase("最坏情况下的比较次数", "the worst case")
BOUND_NAME_BEST = Phrase("最好情况下的比较次数", "the best case")
BOUND_NAME_MEAN_BEST = Phrase(
    "失败的各趟都只比较 1 次时的平均比较次数", "the mean when each failed pass takes one comparison"
)
BOUND_NAME_MEAN_WORST = Phrase(
    "失败的各趟都比较 m 次时的平均比较次数", "the mean when each failed pass takes m comparisons"
)
BOUND_RULE_MEAN = Phrase(
    "在各个可能的位置上匹配成功的概率相等。", "Every possible position of the match is equally likely."
)
BOUND_HINT = Phrase(
    "先想模式串共有几个可能的起始位置，再想成功之前失败了几趟、每趟比较几次。",
    "Count the places where the pattern can start. Then ask how many passes fail before the match, and what each costs.",
)
BOUND_PLACES = Phrase(
    "模式串有 n - m + 1 = {places} 个可能的起始位置。成功的一趟比较 {m} 次，此前失败的每一趟比较 {cost} 次：",
    "The pattern can start at n - m + 1 = {places:place|places}. The successful pass takes {m:comparison|comparisons}, and each failed one before it takes {cost}:",
)
BOUND_HEAD = Phrase("第几趟成功,失败趟数,比较次数", "match in pass,failed passes,comparisons")
BOUND_SO_WORST = Phrase(
    "最坏情况是到最后一趟才成功：{formula} = {m} * {places} = {answer}。",
    "The worst is a match in the last pass: {formula} = {m} * {places} = {answer}.",
)
BOUND_SO_BEST = Phrase(
    "最好情况是第一趟就成功，只比较 m = {answer} 次。", "The best is a match in the first pass: m = {answer}."
)
BOUND_SO_MEAN = Phrase(
    "这些次数构成等差数列，平均值为首末两项之和的一半：({m} + {most}) / 2 = {answer}，即 {formula}。",
    "These rise in equal steps, so their mean is that of the first and last: ({m} + {most}) / 2 = {answer}. In general, {formula}.",
)
BOUND_TOO_LONG = Phrase(
    "m = {m} 大于 n = {n}：模式串比主串长，不可能匹配成功。",
    "m = {m} is more than n = {n}: a pattern longer than the text cannot be found.",
)

INDEX_TASK = Phrase("在 S 中{start}查找 T，求 T 首次出现的位置。", "Where does T first occur in S{start}?")
INDEX_RULE = Phrase(
    "以 T 的首字符所在的位置为准；若找不到，则答 {absent}。",
    "Give the position of its first character, or {absent} if it does not occur.",
)
INDEX_HINT = Phrase(
    "从左到右把 T 对准每个可能的位置，所有字符都相等才算出现。",
    "Lay T under each position in turn. It occurs only where every character agrees.",
)
MATCHES_TASK = Phrase("写出 S 中所有与 T 匹配的子串的起始位置。", "List every position at which T starts in S.")
MATCHES_OVERLAP = Phrase("这些子串可以相互重叠。", "Matches may overlap.")
MATCHES_DISJOINT = Phrase(
    "从左向右查找，匹配的子串不得相互重叠。", "Matches are taken from the left and may not overlap."
)
MATCHES_HINT = Phrase(
    "每次匹配成功后，从本次起点的下一个位置继续查找，以免漏掉相互重叠的子串。",
    "After each match, go on from the position after its start, so as not to miss one that overlaps it.",
)
MATCHES_HINT_DISJOINT = Phrase(
    "每次匹配成功后，跳过已匹配的子串，从它后面的第一个字符起继续查找。",
    "After each match, go on from the position after its end.",
)
MATCHES_SKIPPED = Phrase("重叠", "overlaps")
MATCHES_REPEATED = Phrase("有的位置写了不止一次。", "A position is listed more than once.")
VIRUS_TASK = Phrase(
    "某病毒的 DNA 序列 T = {pattern} 是环状的，某人的 DNA 序列 S = {text} 是线性的。此人是否感染了该病毒？",
    "A virus has the circular DNA T = {pattern}. A person has the linear DNA S = {text}. Is the person infected?",
)
VIRUS_RULE = Phrase(
    "从环上任一字符起顺着读一圈，所得的串只要有一个是 S 的子串，即为感染。",
    "Answer yes if any rotation of T (read forwards, from any character) is a substring of S.",
)
VIRUS_HINT = Phrase(
    "把 T 连写两遍得 {twice}，依次取其中长度为 {m} 的子串，逐个在 S 中查找。",
    "Write T twice over, as {twice}, and search S for each window of length {m}.",
)
VIRUS_HEAD = Phrase("起点,所得的串,在 S 中的位置", "from,rotation,position in S")
VIRUS_ABSENT = Phrase("未找到", "absent")
VIRUS_CLEAN = Phrase("它们都不是 S 的子串，故未感染。", "No rotation occurs in S, so the person is not infected.")
VIRUS_INFECTED = Phrase(
    "{turned} 出现在 S 的位置 {at}，故已感染。", "{turned} occurs at position {at} of S, so the person is infected."
)
DOES_NOT_FIT = Phrase(
    "S 中不存在从位置 {position} 起且与 T 等长的子串。", "T does not fit under S at position {position}."
)
NOT_WANTED = Phrase(
    "T 确实在位置 {position} 出现，但按题目的规定，不应取这一处。",
    "T does occur at {position}, but the question's rules pass over that match.",
)
DIFFERS = Phrase(
    "从位置 {position} 起的子串是 {window}，与 T 不同。", "From position {position}, S reads {window}, which is not T."
)
MISSED = Phrase("你漏掉了位置 {position}。", "You missed position {position}.")

BF = Phrase("简单模式匹配（BF）算法", "brute force (BF)")
KMP = Phrase("基于 next 数组的 KMP 算法", "KMP with next")
NEXTVAL = Phrase("基于 nextval 数组的 KMP 算法", "KMP with nextval")
GIVEN = Phrase("设主串 S = {text}，模式串 T = {pattern}。", "The text is S = {text} and the pattern T = {pattern}.")
FROM = Phrase("从位置 {pos} 起", " from position {pos}")
ASK_COMPARISONS = Phrase(
    "采用{algorithm}{start}进行匹配，共进行多少次字符比较？",
    "How many character comparisons does {algorithm} make{start}?",
)
ASK_STEPS = Phrase(
    "采用{algorithm}{start}进行匹配，匹配循环共执行多少次？", "How many times does the loop of {algorithm} run{start}?"
)
ASK_PASSES = Phrase("采用{algorithm}进行匹配，共需多少趟？", "How many passes does {algorithm} make?")
ASK_EACH = Phrase(
    "采用{algorithm}进行匹配，依次写出每一趟的字符比较次数。",
    "For {algorithm}, list the number of comparisons in each pass.",
)
ASK_STARTS = Phrase(
    "采用{algorithm}进行匹配，依次写出每一趟中 T 的首字符所对准的主串位置。",
    "For {algorithm}, list for each pass the position in S above T's first character.",
)
RULE_BASE = Phrase("位置从 {base} 开始编号。", "Positions start at {base}.")
RULE_POS = Phrase("查找范围包括主串的位置 {pos}。", "Position {pos} itself is included.")
RULE_BF_COMPARISONS = Phrase("失配的那次比较也计入。", "A failing comparison counts.")
RULE_COMPARISONS = Phrase(
    "失配的那次比较也计入；求 next（nextval）的过程不计，j = {zero} 时 i、j 同时加 1 的那一步也不计。",
    "A failing comparison counts; building the table and the step with j = {zero} do not.",
)
RULE_STEPS = Phrase(
    "每次字符比较算一次，j = {zero} 时 i、j 同时加 1 的那一步也算一次；求 next（nextval）的过程不计。",
    "Each comparison counts, and so does each step with j = {zero}; building the table does not.",
)
RULE_PASS = Phrase(
    "模式串在同一对齐位置上的比较（至少一次）算作一趟，匹配成功的一趟也计入。",
    "A pass is an alignment with at least one comparison, the successful one too.",
)
RULE_TEXT_END = Phrase(
    "首次匹配成功或 i 越过主串末尾时结束。", "Stop at the first match, or when i passes the end of S."
)
RULE_LAST_WINDOW = Phrase(
    "首次匹配成功，或主串剩余部分比 T 短时结束。", "Stop at the first match, or when T no longer fits under S."
)
BF_RULE = Phrase(
    "BF 算法每趟都从 T 的首字符比起；一旦失配，i 回溯到本趟起点的下一个位置，相当于 T 右移一位。",
    "BF starts every pass at T's first character. At a mismatch, i goes back to just after where the pass began, so T slides by one.",
)
KMP_HINT = Phrase(
    "{name} 数组为 {table}。失配时 i 不回溯，j 退到 {name}[j]。",
    "{name} is {table}. At a mismatch i stays, and j falls back to {name}[j].",
)
TABLE_FIRST = Phrase("先求 T 的 {name} 数组：", "First, the {name} array of T:")
LEGEND = Phrase(
    "每行表示一趟，[ ] 为失配处，行末为本趟的比较次数。",
    "One row a pass, with its count at the right. [ ] marks the mismatch.",
)
LEGEND_KMP = Phrase(
    "每行表示一趟，[ ] 为失配处，( ) 为已知相等、不必再比的字符，行末为本趟的比较次数。",
    "One row a pass, with its count at the right. [ ] marks the mismatch; ( ) is known to agree and is not compared again.",
)
NO_PASS = Phrase(
    "主串中可供比较的部分不够长，一趟也不进行，匹配失败。",
    "Too little of S is left for any pass, so there is no match.",
)
PASS = Phrase(
    "第 {number} 趟：从 i = {i}、j = {j} 起比较 {count} 次，",
    "Pass {number}: {count:comparison|comparisons} from i = {i}, j = {j}; ",
)
PASS_MATCH = Phrase("全部相等，匹配成功，位置为 {position}。", "all agree, so T occurs at {position}.")
PASS_TEXT_END = Phrase("未发生失配，但主串已到末尾。", "all agree, but S runs out.")
PASS_MISMATCH = Phrase("S[{i}] = {a} 与 T[{j}] = {b} 失配。", "S[{i}] = {a} differs from T[{j}] = {b}.")
PASS_FALL = Phrase("i 不变，j = {name}[{j}] = {k}。", "i stays, and j = {name}[{j}] = {k}.")
PASS_ZERO = Phrase("{name}[{j}] = {k}，于是 i、j 同时加 1。", "{name}[{j}] = {k}, so i and j both advance.")
TOTALS = Phrase("共 {passes} 趟，比较 {count} 次", "{passes:pass|passes}, {count:comparison|comparisons}")
TOTAL_COMPARISONS = Phrase("比较次数合计：{sum}。", "Comparisons in all: {sum}.")
TOTAL_STEPS = Phrase(
    "各趟的比较次数加上 j = {zero} 的那一步，合计：{sum}。", "With each step at j = {zero} added to its pass: {sum}."
)
TOTAL_PASSES = Phrase("共 {passes} 趟。", "That makes {passes:pass|passes}.")
READ_STARTS = Phrase("图中各趟 T 的首字符所对准的主串位置即为所求。", "Read off the i above the start of each row.")
READ_EACH = Phrase("图中各行末尾的比较次数即为所求。", "Read off the count at the right of each row.")
CHECK_PASSES = Phrase(
    "各趟的比较次数之和为 {sum}。请对照下图，检查自己从哪一趟起数错了。",
    "Pass by pass it is {sum}. Check your own counts against the drawing to find the first that differs.",
)
BOTH_SUMS = Phrase(
    "{why}按你的做法得 {theirs}，而正确的是 {ours}，二者从第 {k} 趟起不同。",
    "{why} Your way gives {theirs}; the right count is {ours}. They part at pass {k}.",
)
BOTH_PASSES = Phrase(
    "{why}你的做法从第 {k} 趟起与正确的过程不同。", "{why} Your search and the right one part at pass {k}."
)
FIRST_WRONG_PASS = Phrase(
    "第一处错误在第 {k} 趟，应为 {value}。", "The first difference is at pass {k}, which gives {value}."
)
TOO_MANY_PASSES = Phrase(
    "匹配在第 {passes} 趟就结束了，你写的趟数多了。", "The search ends after {passes:pass|passes}; your list goes on."
)

MISMATCH_FIRST = Phrase(
    "采用{algorithm}进行匹配，第一次失配后，下一次比较时 i 和 j 的值各是多少？",
    "In {algorithm}, what are i and j at the comparison after the first mismatch?",
)
MISMATCH_AT = Phrase(
    "采用{algorithm}进行匹配，在 i = {i}、j = {j} 处失配，下一次比较时 i 和 j 的值各是多少？",
    "In {algorithm}, a mismatch occurs at i = {i}, j = {j}. What are i and j at the next comparison?",
)
MISMATCH_RULE = Phrase(
    "j = {zero} 时 i、j 同时加 1 的那一步不算比较。",
    "Give those of a real comparison: the step with j = {zero} is not one.",
)
MISMATCH_FALL = Phrase("i 不回溯，j = {name}[{j}] = {k}。", "i stays where it is, and j = {name}[{j}] = {k}.")
MISMATCH_ZERO = Phrase(
    "{name}[{j}] = {k}，说明主串的当前字符不必再与 T 中的字符比较，于是 i 加 1，j 回到 {base}。",
    "{name}[{j}] = {k}: no character of T is worth trying there, so i advances and j returns to {base}.",
)
MISMATCH_BACK = Phrase(
    "BF 算法让 i 回溯到本趟起点的下一个位置：i = {i} - {j} + {plus} = {new}，j = {base}。",
    "BF sends i back to just after where the pass began: i = {i} - {j} + {plus} = {new}, and j = {base}.",
)
MISMATCH_TEXT_ENDS = Phrase(
    "此时 i 已越过主串末尾，匹配实际上到此结束。", "That i is past the end of S, so the search in fact ends here."
)
SLIDE_AT = Phrase(
    "设模式串 T = {pattern}，采用{algorithm}进行匹配。若在 j = {j} 处失配，模式串向右滑动多少位？",
    "The pattern is T = {pattern}. In {algorithm}, how far does it slide right after a mismatch at j = {j}?",
)
SLIDE_LONGEST = Phrase(
    "设模式串 T = {pattern}，采用{algorithm}进行匹配。一次失配后，模式串向右滑动的最长距离是多少？",
    "The pattern is T = {pattern}. In {algorithm}, what is the furthest that one mismatch can slide it to the right?",
)
SLIDE_RULE = Phrase(
    "滑动距离指一次失配后 T 的首字符沿主串右移的位数。",
    "A slide is how far T's first character moves along the text at one mismatch.",
)
SLIDE_HINT = Phrase(
    "在 j 处失配后，模式串向右滑动，改由位置 {name}[j] 对准主串中失配的字符，故滑动距离为 j - {name}[j]。",
    "After a mismatch at j, position {name}[j] moves to where j was, so the slide is j - {name}[j].",
)
SLIDE_ROW = Phrase("滑动", "slide")
SLIDE_HERE = Phrase("所以滑动距离为 {j} - {cell} = {distance}。", "So the slide is {j} - {cell} = {distance}.")
SLIDE_MOST = Phrase(
    "在 j = {j} 处失配时滑得最远，距离为 {j} - {cell} = {distance}。",
    "The slide is longest at j = {j}: {j} - {cell} = {distance}.",
)
BEFORE = Phrase("滑动前", "before")
AFTER = Phrase("滑动后", "after")
SLIDE_LEGEND = Phrase(
    "[ ] 为失配处，( ) 为已知相等的字符，< > 为下一次比较的字符。",
    "[ ] marks the mismatch, ( ) what is known to agree, < > the next comparison.",
)
NEVER_FAILS = Phrase(
    "这次匹配中没有发生失配，无法出题；请换一个主串或模式串。",
    "This search has no mismatch to ask about; change the text or the pattern.",
)
NEEDS_BOTH = Phrase(
    "i 和 j 须同时给出；都不给则取第一次失配。", "Give both i and j, or neither for the first mismatch."
)
NO_MISMATCH = Phrase(
    "i = {i}、j = {j} 处并未失配：两个字符都是 {char}。请检查 i、j 和 base。",
    "i = {i}, j = {j} is no mismatch: both characters are {char}. Check i, j and the base.",
)
UNREACHABLE = Phrase(
    "i = {i}、j = {j} 处不可能发生失配：T[{j}] 之前的字符与 S[{i}] 之前的字符对不上。请检查 i、j 和 base。",
    "i = {i}, j = {j} is no mismatch of a search: what stands before T[{j}] does not match what stands before S[{i}]. Check i, j and the base.",
)

WALK_BF = Phrase("BF", "BF")
WALK_KMP = Phrase("KMP（next）", "KMP, next")
WALK_NEXTVAL = Phrase("KMP（nextval）", "KMP, nextval")
PASS_STATUS = Phrase("第 {number} 趟   {status}", "pass {number}   {status}")
EQUAL = Phrase("S[{i}] 与 T[{j}] 都是 {a}，i、j 同时加 1。", "S[{i}] and T[{j}] are both {a}, so i and j advance.")
DIFFER = Phrase("S[{i}] = {a} 与 T[{j}] = {b} 失配。", "S[{i}] = {a} differs from T[{j}] = {b}.")
BACK = Phrase("i 回溯到 {i}，j 回到 {j}。", "i goes back to {i}, and j to {j}.")
FALL = Phrase("i 不变，j = {name}[{j}] = {k}。", "i stays, and j = {name}[{j}] = {k}.")
ZERO = Phrase("j = {j}，不比较字符，i、j 同时加 1。", "j = {j}: nothing is compared, and i and j both advance.")
FOUND = Phrase(
    "模式串已全部比较完，匹配成功，位置为 {position}。", "j has passed the end of T: the match starts at {position}."
)
NOT_FOUND = Phrase("查找结束，匹配失败。", "The search ends with no match.")
