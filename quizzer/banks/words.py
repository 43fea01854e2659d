"""A bank's faults, each with its mend."""

from quizzer.language import Phrase

NOT_TEXT = Phrase(
    "这是 Word、Excel 之类的文件，不是 YAML 题库。请先导入：quizzer bank import 文件 -o 题库.yaml",
    "This is a Word, Excel or zip file, not a YAML bank. Import it first: quizzer bank import FILE -o BANK.yaml",
)
TOO_BIG = Phrase(
    "文件超过了上限 {limit} MB。请拆成几个题库。",
    "The file is larger than the limit of {limit} MB. Split it into several banks.",
)
TOO_MANY = Phrase(
    "题目（或列表项）超过了上限 {limit:,} 个。请拆成几个题库。",
    "There are more than the limit of {limit:,} questions (or items in a list). Split the bank.",
)
TOO_MANY_ITEMS = Phrase(
    "展开别名（*）后的内容超过了上限 {limit:,} 项。请少用别名，或拆分题库。",
    "With its aliases (*) expanded, the bank passes the limit of {limit:,} items. Use fewer aliases, or split it.",
)
TOO_DEEP = Phrase(
    "嵌套超过了上限 {limit} 层。请检查括号和缩进。",
    "The nesting is deeper than the limit of {limit} levels. Check the brackets and indents.",
)
NEWER = Phrase(
    "此题库的格式版本是 {version}，本程序只支持到 {known}。请升级 quizzer。",
    "This bank is of format version {version}, and this release reads up to {known}. Upgrade quizzer.",
)
NO_QUESTIONS = Phrase(
    "没有找到题目。请写一行“questions:”，其下每道题以“  - kind: ”开头。",
    'No questions were found. Write a line "questions:", and start each question under it with "  - kind: ".',
)
SECOND_DOCUMENT = Phrase(
    "“---”之后又开始了一份文档。请删去“---”，把题目合到同一个 questions 下。",
    'A second document starts here. Remove the "---" and keep all questions under one "questions:".',
)
CONTROL = Phrase("这一行含有控制字符 {code}，请删去。", "This line has the control character {code}; remove it.")
ESCAPE = Phrase(
    "双引号中的反斜杠被读成了控制字符 {code}。请改用单引号。",
    "A backslash inside double quotes makes the control character {code}. Use single quotes.",
)
BACKSLASH = Phrase(
    "双引号中的反斜杠有特殊含义。请改用单引号。",
    "A backslash has a special meaning inside double quotes. Use single quotes.",
)
TAB = Phrase("缩进中含有制表符（Tab）。请改用半角空格。", "The indent has a tab. Use ordinary spaces.")
WIDE_INDENT = Phrase("缩进中含有全角空格。请改用半角空格。", "The indent has a full-width space. Use ordinary spaces.")
OVER_INDENTED = Phrase(
    "{key} 缩进太多。请与上一行的键对齐。", "{key} is indented too far. Line it up with the key above it."
)
UNDER_INDENTED = Phrase(
    "{key} 缩进太少。请与这道题的 kind 对齐。", "{key} is not indented far enough. Line it up with its question's kind."
)
NO_DASH = Phrase(
    "新的一道题应以“- ”开头。请在 kind 前加上“- ”。", 'A new question starts with a dash. Put "- " before kind.'
)
NO_COLON = Phrase(
    "“{text}”不是“键: 值”的形式。请检查键名，并在其后写半角冒号和一个空格。",
    '"{text}" is not of the form "key: value". Check the key, and follow it with an ASCII colon and a space.',
)
OPEN_QUOTE = Phrase("引号没有配对。请补上半角的右引号。", "A quote is never closed. Add the closing ASCII quote.")
OPEN_BRACKET = Phrase(
    "括号没有配对，或其中某项含有 [ ] {{ }} : ? 等符号。请用半角的逗号和括号，并给这样的项加上引号。",
    "A bracket is never closed, or an item inside has [ ] {{ }} : or ?. Use ASCII commas and brackets, and put such items in quotes.",
)
SYNTAX = Phrase(
    "无法理解“{text}”。请检查缩进是否与同级各行对齐；若值以符号或引号开头，或含有“: ”，请把整个值放在单引号中（值中的单引号要连写两个）。",
    'Cannot read "{text}". Line its indent up with its neighbours; if the value starts with a sign or a quote, or has ": " in it, put all of it in single quotes (and double any inside).',
)
NEEDS_QUOTES = Phrase(
    "“{text}”在 YAML 中有特殊含义。若它是普通文字，请把整个值放在单引号中。",
    '"{text}" has a special meaning in YAML. If it is text, put the whole value in single quotes.',
)
NOT_A_QUESTION = Phrase(
    "这一项不是一道题。每道题应以“- kind: 题型”开头。",
    'This item is not a question. Start each with "- kind: " and its kind.',
)
NO_KIND = Phrase(
    "这道题缺少 kind。请加一行“kind: 题型”；若它本是上一道题的一部分，请删去行首的“- ”。",
    'This question has no kind. Add a line "kind: ..."; or, if it belongs to the question above, remove its "- ".',
)
MISSING = Phrase("这道题缺少 {key}。请加一行“{key}: …”。", 'This question has no {key}. Add a line "{key}: ...".')
UNKNOWN_KEY = Phrase("这里不能用“{key}”这个键。{mend}", 'There is no key "{key}" here. {mend}')
REPEATED_KEY = Phrase(
    "{key} 在第 {first} 行已经写过。请删去一个；若这是另一道题，请在它的第一行前加“- ”。",
    '{key} was already given at line {first}. Remove one; or, if a new question starts here, put "- " before its first line.',
)
REPEATED_ID = Phrase(
    "id“{id}”在第 {first} 行已经用过。请换一个。", 'The id "{id}" was already used at line {first}. Choose another.'
)
NO_VALUE = Phrase("{key} 后面没有内容。请填上，或删去这一行。", "{key} has no value. Give it one, or remove the line.")
EMPTY_TEXT = Phrase(
    "{key} 是空的。若想表示空串，请写“空串”，或写成 \"''\"。",
    "{key} is empty. For the empty string, write it in words, or as \"''\".",
)
JOINED = Phrase(
    "{key} 的值跨了几行，被连成了“{text}”。请让每一项各占一行，以“- ”开头并对齐。",
    '{key} runs over several lines, which join as "{text}". Give each item one line, starting with "- ", and line them up.',
)
JOINED_CODE = Phrase(
    "几行代码会被连成一行。请写“code: |”，从下一行起缩进书写代码。",
    'These lines of code would be joined. Write "code: |", and the code indented on the lines below.',
)
STRAY = Phrase(
    "{key} 的值“{text}”中似乎混入了引号、标点或注释。请删去；若确是串的一部分，请把整个值放在半角引号中。",
    '{key} is "{text}", which seems to have a stray quote, punctuation mark or comment. Remove it; or, if it belongs to the string, put the value in ASCII quotes.',
)
SPLIT_ITEM = Phrase(
    "方括号中的逗号把一个选项切成了几段（“{text}”）。请给含逗号的选项加上半角引号，或每个选项写一行，以“- ”开头。",
    'Inside brackets a comma has split an option ("{text}"). Put options with commas in ASCII quotes, or give each a line that starts with "- ".',
)
NOT_ALTERNATIVES = Phrase(
    "列表表示“答出任何一项都算对”。若要求全部答出，请写成 answer: {joined}；若确是几个可选的答案，请每个写一行，以“- ”开头。",
    'A list means that any one item is right. If all are needed, write answer: {joined}. If they are alternatives, give each a line that starts with "- ".',
)
ALPHABET = Phrase(
    "alphabet 应列出可用的字符，如 abc，而不是字符的个数。",
    "alphabet lists the characters to use, such as abc, not their number.",
)
NOT_SCALAR = Phrase(
    "{key} 应是一段文字。若其中含有 [ ]、{{ }} 或“: ”，请加上引号。",
    '{key} must be one piece of text. If it has [ ], {{ }} or ": " in it, put it in quotes.',
)
NOT_BILINGUAL = Phrase(
    "{key} 应是一段文字，或 zh、en 各一段。若文字中含有逗号、{{ }} 或“: ”，请加上引号。",
    '{key} must be text, or one zh and one en text. If the text has a comma, {{ }} or ": " in it, put it in quotes.',
)
CUT_SHORT = Phrase(
    "“ #”之后的内容被当成了注释，{key} 只剩下“{kept}”。若 # 是内容的一部分，请加引号：'{whole}'；若确是注释，请写成“  # 注释”（# 前两个空格，后一个空格）。",
    '" #" starts a comment, which cuts {key} short at "{kept}". If the # belongs to it, use quotes: \'{whole}\'. If it is a comment, put two spaces before the # and one after.',
)
CUT_TO_NOTHING = Phrase(
    "“#”之后的内容被当成了注释，{key} 成了空的。请给它加上引号。",
    '"#" starts a comment, which leaves {key} empty. Put the value in quotes.',
)
WIDE_COMMA = Phrase(
    "{key} 中含有全角逗号，分不清是分隔符还是文字。分隔请用半角逗号“, ”；若是文字，请给该项加上引号。",
    '{key} has a full-width comma, which may be a separator or text. Separate with ", "; if it is text, put that item in quotes.',
)
POINTS = Phrase(
    "points 应是正数，如 2 或 1.5，而不是“{text}”。", 'points must be a positive number such as 2 or 1.5, not "{text}".'
)
TOO_LONG = Phrase("length 超过了上限 {limit:,}。", "length is more than the limit of {limit:,}.")
NOT_IN_RECIPE = Phrase(
    "用 generate 出的题每次都不同，不能再指定 {key}。请删去其中之一。",
    "generate makes new questions each time, so {key} cannot be given. Remove one of the two.",
)
ONLY_IN_RECIPE = Phrase(
    "{key} 只能与 generate 一起使用。请删去它，或加上 generate。",
    "{key} works only with generate. Remove it, or add generate.",
)
RECIPE_RUNS_OUT = Phrase(
    "按这些条件只能出 {made} 道不重复的题，不够 {wanted} 道。请减小 generate，放宽 length、alphabet，并检查 entry、pos、i、j 是否超出了串长。",
    "This recipe runs out after {made} of its {wanted} distinct questions. Lower generate, loosen length or alphabet, and check that any entry, pos, i or j fits the strings.",
)
OPTIONS_COUNT = Phrase(
    "options 应是含 2 到 {most} 项的列表。请在其下每个选项写一行，以“- ”开头。",
    'options must be a list of 2 to {most} items. Give each a line below it that starts with "- ".',
)
REPEATED_OPTION = Phrase("选项 {a} 与 {b} 相同。请修改其中之一。", "Options {a} and {b} are the same. Change one.")
NONE_RIGHT = Phrase(
    "没有一个选项是对的，正确答案是 {right}。请把它列入选项，或检查 base 等条件。",
    "None of the options is right: the answer is {right}. Add it, or check the base and other settings.",
)
SEVERAL_RIGHT = Phrase("选项 {letters} 都是对的。请只保留一个。", "Options {letters} are all right. Keep only one.")
NOT_AN_OPTION = Phrase(
    "答案“{text}”不是任何一个选项。请写 A 到 {last} 中的字母，或选项的原文。",
    'The answer "{text}" is none of the options. Give a letter from A to {last}, or an option\'s exact text.',
)
AMBIGUOUS_ANSWER = Phrase(
    "答案“{text}”既可指选项 {letter}，又是选项 {other} 的文字。请写成 answer: {{letter: {text}}} 或 answer: {{text: {text}}}。",
    'The answer "{text}" could be the letter {letter} or the text of option {other}. Write answer: {{letter: {text}}} or answer: {{text: {text}}}.',
)
NOT_TRUE_FALSE = Phrase(
    "判断题的答案应是“对”或“错”（true 或 false），而不是“{text}”。",
    'A true-false answer is true or false (对 or 错), not "{text}".',
)
UNREADABLE = Phrase("无法识别 {key} 中的“{text}”。{trouble}{how}", 'Cannot read "{text}" in {key}. {trouble} {how}')
UNREADABLE_KEY = Phrase(
    "无法识别答案“{text}”。{trouble}程序求得的答案是 {right}。",
    'Cannot read the answer "{text}". {trouble} The solver\'s answer is {right}.',
)
WRONG_KEY = Phrase(
    "答案写的是 {given}，但程序求得的是 {right}。{mend}", "The answer says {given}, but the solver gets {right}. {mend}"
)
MEND_BASE = Phrase(
    "这是位置从 {value} 开始编号时的答案；若本意如此，请加上 `base: {value}`。",
    "That is the base {value} answer; if that is meant, add `base: {value}`.",
)
MEND_SETTING = Phrase(
    "这是 `{name}: {value}` 时的答案；若本意如此，请这样写，否则请改正答案。",
    "That is the answer for `{name}: {value}`; write that if it is meant, or else correct the answer.",
)
MEND_MISTAKE = Phrase(
    "可能的原因：{rule}。请改正答案，或删去这一行。",
    "The likely cause: {rule}. Correct the answer, or remove the line.",
)
MEND_KEY = Phrase(
    "请核对题目并改正答案，或删去这一行，由程序给出。",
    "Check the inputs and correct the answer, or remove the line and let the solver supply it.",
)
REFUSED = Phrase(
    "{path} 有 {count} 处错误，未使用其中任何题目。", "{path} has {count:error|errors}; none of it was used."
)
SKIPPED = Phrase(
    '已安装的题库 {name} 有错误，已跳过。查看详情：quizzer bank check "{path}"',
    'The installed bank {name} has errors and was left out. To see them: quizzer bank check "{path}"',
)
NOT_FOUND = Phrase("没有名为“{name}”的文件或题库。{mend}", 'There is no file or bank called "{name}". {mend}')
NOT_INSTALLED = Phrase(
    "没有安装名为“{name}”的题库（内置题库不能删除）。可用 quizzer bank list 查看。",
    'No bank called "{name}" is installed (built-in ones cannot be removed). See quizzer bank list.',
)
RESERVED = Phrase(
    "{name} 是内置题库的名字，请给文件改名。", "{name} is the name of the built-in bank; rename the file."
)
ALREADY_INSTALLED = Phrase(
    "已经安装了名为 {name} 的题库。如需替换，请加 --force。",
    "A bank called {name} is already installed. Add --force to replace it.",
)
MEANT_BLANKS = Phrase(
    "answer 的列表表示“答出任何一项都算对”。若是每空一个答案，请写成 blanks: [{listed}]；不分先后时再加 any-order: true。",
    "A list under answer means that any one item is right. For one item a gap, write blanks: [{listed}], with any-order: true if the order is free.",
)
BLANKS_LIST = Phrase(
    "blanks 应是列表，每空一项，最多 {most} 项，如 blanks: [[顺序, 连续], 链式]。",
    "blanks is a list of at most {most} entries, one a gap, such as blanks: [[array, sequential], linked].",
)
BLANKS_COUNT = Phrase(
    "题中有 {gaps} 个空，而 blanks 有 {count} 项。同一个空的几种写法请再加一层方括号。",
    "The question has {gaps} gaps, but blanks has {count:entry|entries}. Put the spellings of one gap in brackets of their own.",
)
BESIDE_BLANKS = Phrase(
    "{key} 和 blanks 只能写一个：一个空用 answer，多个空用 blanks。",
    "Write {key} for one gap or blanks for several, not both.",
)
NEEDS_BLANKS = Phrase("{key} 只能和 blanks 一起使用。", "{key} goes only with blanks.")
GAPS_WARNING = Phrase(
    "提醒：题中有 {gaps} 个空，而 answer 只是同一个空的写法，答出其中任何一项就得满分。若要逐空判分，请改用 blanks。",
    "warning: there are {gaps} gaps, but answer lists the spellings of one, so any item alone earns full marks. Write blanks to mark each gap.",
)
MORE_ERRORS = Phrase("……另有 {count} 处未列出。", "... and {count} more.")
NOT_A_BANK = Phrase(
    "这不是 YAML 题库。若其中是试题，请先导入：quizzer bank import 文件 -o 题库.yaml",
    "This is not a YAML bank. If it holds questions, import it first: quizzer bank import FILE -o BANK.yaml",
)
