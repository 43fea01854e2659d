"""Sentences about routines."""

from quizzer.language import Phrase

NEXT = Phrase("求 next 数组", "the next array")
NEXTVAL = Phrase("求 nextval 数组", "the nextval array")
PARTIAL_MATCH = Phrase("求部分匹配值", "the partial-match table")
BF = Phrase("简单模式匹配", "the first match, by brute force")
KMP = Phrase("KMP 模式匹配", "the first match, by KMP")
COUNT = Phrase("统计出现次数（可重叠）", "counting occurrences, which may overlap")
VIRUS = Phrase("病毒检测", "whether a rotation occurs")
COMPARE = Phrase("比较两个串", "comparing two strings")
PALINDROME = Phrase("判断回文", "whether it is a palindrome")
SUBSTRING = Phrase("求子串", "a substring")
CONCAT = Phrase("联接两个串", "joining two strings")
INSERT = Phrase("插入子串", "inserting a string")
DELETE = Phrase("删除子串", "deleting a stretch")
REPLACE = Phrase("替换所有子串", "replacing every occurrence")
DELETE_ALL = Phrase("删除所有与给定串相等的子串", "deleting every occurrence")
REVERSE = Phrase("逆置", "reversing a string")
NO_ROUTINE = Phrase("没有“{name}”这个算法。{mend}", 'There is no routine called "{name}". {mend}')

# A reading.
ROLES = {
    "text": Phrase("主串", "text"),
    "pattern": Phrase("模式串", "pattern"),
    "first": Phrase("第一个串", "first string"),
    "second": Phrase("第二个串", "second string"),
    "new": Phrase("新串", "replacement"),
    "out": Phrase("结果", "result"),
    "table": Phrase("数组", "table"),
    "pos": Phrase("位置", "position"),
    "len": Phrase("长度", "length"),
}
LENGTH_OF = Phrase("{what}的长度", "length of the {what}")
FROM_0 = Phrase("字符从下标 0 存起", "characters from index 0")
FROM_1 = Phrase("字符从下标 1 存起", "characters from index 1")
LENGTH_FIRST = Phrase("下标 0 存放串长", "the length in cell 0")
POS_FROM = Phrase("给定的位置从 {base} 开始编号", "the given position counts from {base}")
RESULT_FROM = Phrase(
    "所求位置从 {base} 开始编号，找不到时不大于 {absent}",
    "the match counts from {base}, with {absent} or less if absent",
)
TABLE_MADE = Phrase("数组从下标 {first} 起，首项为 {cell}", "the table starts at index {first} with {cell}")
TABLE_GIVEN = Phrase(
    "数组由 quizzer 提供，从下标 {first} 起，首项为 {cell}",
    "quizzer supplies the table, which starts at index {first} with {cell}",
)
IS_RETURNED = Phrase("结果为返回值", "the result is returned")
IN_GLOBAL = Phrase("结果在全局数组 {name} 中", "the result is in the global {name}")
READ_AS = Phrase("检查函数 {function}，按以下约定调用：{reading}。", "Checked {function}, read as: {reading}.")
OTHER_READING = Phrase(
    "若函数或约定不是这样，请用 --function 或 --base 指明。",
    "If that is not your function or your convention, give --function or --base.",
)

# A verdict.
RIGHT = Phrase("正确：{count:,} 组输入全部通过。", "Right on {count:,} inputs.")
WRONG = Phrase("有错误。", "Not right.")
UNCHECKED = Phrase("无法检查（这不表示程序有错）。", "Cannot check. That does not mean that it is wrong.")
SMALLEST = Phrase(
    "出错的最小输入：{inputs}。应得 {expected}。", "The smallest input that fails: {inputs}. It should give {expected}."
)
FAILS_ON = Phrase(
    "出错的一组输入：{inputs}。应得 {expected}。", "An input that fails: {inputs}. It should give {expected}."
)
GOT = Phrase("实际得到 {got}。", "It gives {got}.")
AT_LINE = Phrase("第 {line} 行：{why}", "Line {line}: {why}")
VARIABLES = Phrase("此时 {values}。", "Then {values}.")
DIFFERS = Phrase("结果不对。", "The result is wrong.")
NO_RESULT = Phrase("函数结束时没有返回值。", "The function ends without returning a value.")
UNSET = Phrase(
    "读取了尚未赋值的 {name}，结果不对可能与此有关。",
    "{name} is read before it is set, which may be why the result is wrong.",
)
BY_VALUE = Phrase(
    "{name} 是按值传递的，函数修改的只是它的副本，调用者得不到结果。请改用引用或指针。",
    "{name} is passed by value, so the function changes a copy that the caller never sees. Use a reference or a pointer.",
)
IS_BF = Phrase(
    "结果都对，但这是 BF 算法，不是 KMP 算法：在全是 a 的主串中查找 '{pattern}' 时，主串每多一个字符就多比较 {count} 次，而 KMP 算法只需 2 次。失配时 i 不应回溯。",
    "Every answer is right, but this is BF, not KMP. Looking for '{pattern}' among a's, each further a costs {count} comparisons, where KMP needs 2. i must not go back.",
)
NO_FUNCTION = Phrase(
    "没有找到能用于“{title}”的函数。它应通过参数接收串，并返回或写入结果，而不是只打印出来。",
    "No function was found that can be called for {title}. It must take its strings as parameters, and return or store its result, not only print it.",
)
WHICH_FUNCTION = Phrase(
    "无法从名字看出该检查哪个函数（{names}），它们也都没有通过。请用 --function 指明。",
    "No name says which function is meant ({names}), and none of them passes. Name one with --function.",
)
NEEDS_GLOBAL = Phrase(
    "函数用到了全局变量 {name}，它可能要由调用者先赋值。请改为参数。",
    "It uses the global {name}, which a caller may have to set first. Make that a parameter.",
)
NO_VARIABLES = Phrase("（还没有整型变量）", "(no integers yet)")

# Questions.
RULE_STRUCT = Phrase("串存于 {cells}，参数均合法。", "Strings occupy {cells}. Arguments are valid.")
RULE_LENGTH_FIRST = Phrase(
    "串是字符数组，0 号单元存放串长，参数均合法。",
    "A string is an array with its length in cell 0. Arguments are valid.",
)
RULE_LENGTH_BESIDE = Phrase(
    "字符从下标 0 存起，数组后面的参数是串长。", "Strings start at index 0, and each is followed by its length."
)
RULE_OWN = Phrase("串的存储方式：{layout}。", "Strings are stored with {layout}.")
RULE_WRITE = Phrase(
    "不必考虑空串和溢出；不得调用串的基本操作，可自定义辅助函数。",
    "No string is empty and every result fits. Write any helper yourself.",
)
BLANK_TASK = Phrase("补全函数：{does}。", "Complete the function, to {does}.")
BLANK_OWN_TASK = Phrase("补全下面的函数。", "Complete the function.")
WRITE_TASK = Phrase("编写函数：{does}。", "Write a function to {does}.")
WRITE_OWN_TASK = Phrase("按下面的函数首部编写函数。", "Write the function that has this signature.")
TRACE_RETURNS = Phrase("设 {inputs}，函数 {function} 的返回值是什么？", "With {inputs}, what does {function} return?")
TRACE_LEAVES = Phrase(
    "设 {inputs}，执行函数 {function} 后，{name} 的值是什么？", "With {inputs}, what does {function} leave in {name}?"
)
FOR_EXAMPLE = Phrase("例如 {inputs} 时，应得 {expected}。", "For example, {inputs} gives {expected}.")
GIVES = Phrase("结果为 {expected}。", "The result is {expected}.")
OWN_HINT = Phrase(
    "取一个很短的串手工执行一遍，留意第一个和最后一个字符。",
    "Run it by hand on a very short string, and watch the first character and the last.",
)
MODEL = Phrase("参考程序", "A model answer")
SEE_MODEL = Phrase("见参考程序", "see the model answer")
YOUR_CODE = Phrase("你的程序", "Yours")
SEE_LINE = Phrase("见第 {line} 行：", "See line {line}:")
GAP_IS = Phrase("{label} 填 {key}。", "{label} It takes {key}.")
ANY_EQUIVALENT = Phrase("凡能使函数正确的写法都算对。", "Anything else that makes the function right is right too.")
GAP_RIGHT = Phrase("正确。", "Right.")
GAP_EMPTY = Phrase("未填。", "Left empty.")
GAP_WRONG = Phrase("填 {text} 不对。{why}", "{text} will not do. {why}")
WRONG_TOGETHER = Phrase("把所填的内容都代入后，函数不对。{why}", "With all of yours filled in, it is wrong. {why}")
ASK_GAP = Phrase("第 {label} 空应填什么？", "What goes in gap {label}?")
ASK_THE_GAP = Phrase("横线处应填什么？", "What goes in the gap?")
KEEP_SIGNATURE = Phrase(
    "没有找到函数 {signature}，请保留题目给出的函数首部。", "There is no {signature}. Keep that signature."
)
TRACE_HINT = Phrase(
    "列表记下每轮循环开始时各变量的值。按程序的写法执行，它未必与教材相同。",
    "Keep a table of the variables at the start of each turn. Follow the code as written: it may not be the book's.",
)
IS_THE_BOOKS = Phrase("这个函数的功能是{does}。", "This is the routine to {does}.")
IS_CHANGED = Phrase(
    "这个函数原本用于{does}，但其中的 {key} 被改成了 {instead}，所以要逐轮执行。",
    "This was the routine to {does}. But {key} has become {instead}, so it must be followed turn by turn.",
)
AT_EACH_TURN = Phrase("每轮循环开始时：", "At the start of each turn:")
TURN = Phrase("轮次", "turn")
WRITTEN_BEFORE = Phrase("此前刚写入", "just written")
TURN_STARTS = Phrase("第 {number} 轮循环开始时 {state}。", "Turn {number} starts with {state}.")
ASK_COUNTERS = Phrase("下一轮开始时呢？", "And the next?")
ASK_CELL = Phrase("这一轮写入 {name} 的哪个下标？", "Which index of {name} does it write?")
ASK_LAST_CELL = Phrase("这一轮写入 {name} 的最大下标是多少？", "What is the highest index of {name} that it writes?")
ASK_RESULT = Phrase("函数执行完毕，结果是什么？", "And when the function has ended?")
TURN_HINT = Phrase("把这些值代入，逐句执行一遍循环体。", "Put these values in, and go once through the loop's body.")
TURN_WRITES = Phrase("这一轮写入 {cell}。", "It sets {cell}.")
TURN_LEAVES = Phrase("执行一遍循环体后，{state}。", "Once through the body leaves {state}.")

# Inputs that make no sense.
ROUTINE_OR_CODE = Phrase(
    "缺少 routine 或 code：请给出本章的一个算法，或自己的函数。",
    "routine is missing: name one of the chapter's, or give code of your own.",
)
NO_SUCH_STORAGE = Phrase(
    "位置从 0 开始编号时，{routine} 的 storage 只能是 struct 或 data。",
    "With positions from 0, the storage of {routine} is struct or data.",
)
BAD_NAMES = Phrase(
    "names 应是五个不同的英文字母，依次代替 i、j、k、S、T；不能用 {taken}。",
    "names must be five different letters, for i, j, k, S and T in turn, and none of {taken}.",
)
NOT_ASCII = Phrase("alphabet 只能包含 ASCII 字符。", "alphabet must be ASCII characters.")
NO_SUCH_GAP = Phrase("gaps 应是 1 到 {count} 之间从小到大的几个数。", "gaps must be rising numbers from 1 to {count}.")
COUNT_OF_GAPS = Phrase(
    "code 中应有 1 到 {most} 个空，每个空写作 __(答案)__。",
    "code needs from 1 to {most} gaps, each written __(its key)__.",
)
OPEN_GAP = Phrase(
    "code 第 {line} 行的空不完整，应写作 __(答案)__，且不能跨行。",
    "The gap at line {line} of code is not whole: write __(its key)__, on one line.",
)
IDLE_GAP = Phrase(
    "在 __({key})__ 处填 0 或 1，结果都不变，无法判分。若它只对某些字符起作用，请用 alphabet 给出这些字符。",
    "With 0 or with 1 in __({key})__ nothing changes, so it cannot be marked. If it matters only for some characters, give them as alphabet.",
)
OWN_FAULT = Phrase("code 不能作为参考程序。{why}", "code cannot serve as the reference. {why}")
OWN_FAILS = Phrase(
    "code 不能作为参考程序。{why}若它只适用于某些字符，请用 alphabet 给出；串的存放方式可用 layout 指定。",
    "code cannot serve as the reference. {why} If it is meant only for some characters give them as alphabet, and give layout for how it stores a string.",
)
OWN_ASSUMED = Phrase(
    "请核对：code 按“{layout}”调用，输入由字符“{alphabet}”组成。{example}若不合题意，请给出 layout 或 alphabet。",
    'Please check: code is called with {layout}, on strings of "{alphabet}". {example} If that is not meant, give layout or alphabet.',
)
OWN_NO_FUNCTION = Phrase("其中没有 main 以外的函数。", "It has no function but main.")
OWN_PARAMETERS = Phrase(
    "函数 {name} 至少要有一个串参数，其余参数只能是串、整数、字符或整型数组。",
    "{name} must take a string, and otherwise only strings, integers, characters or arrays of integers.",
)
OWN_NO_RESULT = Phrase("它没有结果，或结果总是相同。", "It has no result, or always the same one.")
OWN_UNSET = Phrase(
    "读取了尚未赋值的 {name}。若它需要调用者给出 next 数组，请同时写上 routine。",
    "{name} is read before it is set. If the caller must supply a next table, give routine too.",
)
NOT_THE_ROUTINE = Phrase(
    "code 不是正确的 {routine}。把它存为文件，用 quizzer code {routine} FILE 可查看原因。",
    "code is not a right {routine}. Save it in a file, and quizzer code {routine} FILE says why.",
)
GAP_AND_INSTEAD = Phrase(
    "gap（1 到 {count}）和 instead 须同时给出。", "gap, from 1 to {count}, and instead go together."
)
WRONG_ARGUMENTS = Phrase("let 应恰好给出这些参数的值：{names}。", "let must give exactly these parameters: {names}.")
BAD_ARGUMENT = Phrase(
    "{argument} 应由 1 到 {most} 个 ASCII 字符组成。", "{argument} must have from 1 to {most} ASCII characters."
)
NO_TRACE = Phrase(
    "对这组参数，函数没有确定的结果。{why}", "With these arguments the function has no sure result. {why}"
)
DEPENDS_ON_UNSET = Phrase("它用到了未赋值的单元。", "It depends on a cell that is never set.")
