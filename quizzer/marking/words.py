"""Sentences about marking a class."""

from quizzer.wording import Phrase

# The sheet and its columns.
NOT_A_SHEET = Phrase(
    "{path} 不是表格。请另存为 xlsx、xls、csv 或制表符分隔的文本。",
    "{path} is not a sheet. Save it as xlsx, xls, csv or tab-separated text.",
)
HAS_PASSWORD = Phrase("{path} 设有密码。请去掉密码后另存一份。", "{path} has a password. Save a copy without one.")
TOO_MANY = Phrase(
    "学生人数超过了上限 {limit}。请分成几个文件批改。",
    "There are more students than the limit of {limit}. Split the sheet.",
)
NO_STUDENTS = Phrase(
    "{path} 的表头（第 {row} 行）之后没有学生记录。", "{path} has no students below its header, row {row}."
)
ID = Phrase("学号", "student number")
NAME = Phrase("姓名", "name")
PAPER = Phrase("卷号", "paper")
COLUMN_IS = Phrase("{role}在 {column}", "{role} {column}")
TAKEN = Phrase(
    "表头在第 {row} 行。识别出的各列：{columns}、答案在 {answers}。",
    "Header in row {row}. Columns taken: {columns}, answers {answers}.",
)
NO_HEADER = Phrase(
    "没有找到含“学号”或“姓名”的表头。请用 --id-column 或 --name-column 指定列，必要时用 --header-row 指定表头所在的行。",
    "No header with a student number or a name was found. Give --id-column or --name-column, and if need be --header-row.",
)
WHICH_SHEET = Phrase(
    "有多个工作表可能是答题表：{names}。请用 --sheet 指定。",
    "Several sheets could hold the answers: {names}. Choose one with --sheet.",
)
NO_SUCH_SHEET = Phrase("没有名为 {name} 的工作表，只有：{names}。", "There is no sheet {name}, only: {names}.")
WHICH_COLUMN = Phrase(
    "有多列可能是{role}：{columns}。请用 {option} 指定。",
    "Several columns could be the {role}: {columns}. Choose one with {option}.",
)
NO_SUCH_COLUMN = Phrase(
    "{option}：无法确定“{text}”是哪一列。请改用列标（A 到 {last}）。",
    '{option}: "{text}" does not name one column. Give its letter, A to {last}.',
)
NO_PAPER_COLUMN = Phrase(
    "共有 {count} 份试卷，但表中没有找到卷号。请用 --paper-column 指定列；若全班做的是同一份，请用 --paper 指定。",
    "There are {count} papers, but no column says who sat which. Name it with --paper-column, or give --paper if all sat one.",
)
ANSWERS_MISCOUNT = Phrase(
    "每卷有 {count} 题，但表中找到了 {found} 列答案（{columns}）。请用 --answer-columns 指定，如 D:H。",
    "A paper has {count:question|questions}, but {found} columns look like answers ({columns}). Name them with --answer-columns, such as D:H.",
)
ANSWERS_MISNUMBERED = Phrase(
    "每卷有 {count} 题，但表中 {found} 列（{columns}）的题号有重复或缺漏，与第 1 到 {count} 题对不上。请核对试卷文件，或用 --answer-columns 指定，如 D:H。",
    "A paper has {count:question|questions}, but the {found} numbered columns ({columns}) are not 1 to {count}, once each. Check the JSON, or name them with --answer-columns, such as D:H.",
)
ANSWERS_UNORDERED = Phrase(
    "这 {found} 列（{columns}）没有题号，而这类表格中各列的顺序不固定。请用 --answer-columns 按第 1 到 {count} 题的顺序列出，如 D,F,E。",
    "These {found} columns ({columns}) have no numbers, and this form does not keep their order. List questions 1 to {count} with --answer-columns, such as D,F,E.",
)
ANSWERS_OUT_OF_ORDER = Phrase(
    "从表头的题干看，这 {found} 列（{columns}）与试卷的题目顺序不一致。请用 --answer-columns 按第 1 到 {count} 题的顺序列出，如 D,F,E。",
    "By their titles, these {found} columns ({columns}) are not in the paper's order. List questions 1 to {count} with --answer-columns, such as D,F,E.",
)
PASSED_OVER = Phrase("第 {rows} 行不是学生的作答，已跳过。", "Passed over, as no student's: row {rows}.")

# What to check.
NO_PAPER = Phrase("没有填写卷号（应为 {labels}），未判分。", "The paper is missing (one of {labels}); not marked.")
ABSENT = Phrase("表中注明“{text}”，未判分，也不计入统计。", 'The row says "{text}"; not marked, and not counted.')
ZEROS_IN_DOUBT = Phrase(
    "无法确定开头的 0 是学生漏写了，还是被 Excel 去掉了。请核对后重新输入，各数之间加空格，或把单元格设为文本。",
    "Either the student or Excel may have dropped a leading 0. Check it, and retype it with spaces or in a text cell.",
)
LETTER_OR_TEXT = Phrase(
    "按字母和按选项内容，对应的不是同一个选项。请对照该生的试卷，改填大写字母。",
    "By its letter it is one option, and by its text another. Check the student's paper, and type the capital letter.",
)
UNKNOWN_PAPER = Phrase(
    "卷号“{text}”不存在（应为 {labels}），未判分。", 'Paper "{text}" is not one of {labels}; not marked.'
)
UNREADABLE = Phrase(
    "第 {number} 题的答案“{text}”未判分：{trouble}", 'Question {number}, "{text}", is not marked: {trouble}'
)
DAMAGED = Phrase("Excel 已把它改成 {text}，无法还原。", "Excel has made it {text}, which cannot be undone.")
BECAME_DATE = Phrase(
    "Excel 把它转成了日期 {text}，无法确定原来写的是什么。",
    "Excel has made it the date {text}, and what was typed is not certain.",
)
ID_DAMAGED = Phrase("学号被 Excel 改成了 {text}，无法还原。", "Excel has rounded the student number to {text}.")
NO_ID = Phrase("没有填写学号。", "The student number is missing.")
REPEATED = Phrase(
    "{who} 已在第 {first} 行出现过。各行都已判分，统计时只计最后一行。",
    "{who} is in row {first} too. Each row is marked; the statistics count the last.",
)
SHIFTED = Phrase(
    "此行比表头多出几列，可能有逗号未加引号，未判分。",
    "The row has more cells than the header, so a comma may lack its quotes; not marked.",
)
TO_CHECK = Phrase("需要核对（{count} 处）", "To check ({count})")
AT = Phrase("第 {row} 行 {column} 列：{why}", "Row {row}, column {column}: {why}")
MORE = Phrase("另有 {count} 处，用 -o marks.xlsx 可列出全部。", "And {count} more; -o marks.xlsx lists them all.")

# The reports.
HEADLINE = Phrase(
    "共 {count} 人，满分 {full} 分。平均分 {mean}，中位数 {median}，最低分 {low}，最高分 {high}。",
    "{count:student|students}, out of {full}: mean {mean}, median {median}, lowest {low}, highest {high}.",
)
MEANS_HEAD = Phrase("题号,分值,得分率,题目", "No.,points,mean,question")
MISTAKES = Phrase("最常见的错误", "The commonest mistakes")
MISTAKES_HEAD = Phrase("确定,疑似,错因,题号", "sure,likely,mistake,questions")
SURE_AND_LIKELY = Phrase(
    "“疑似”指答案与该错因相符，但不排除巧合。", '"Likely" means that the answer fits the mistake, perhaps by chance.'
)
PRACTICE = Phrase("要针对这些错误出一份练习，请运行：", "To export practice on these:")
REPORT = Phrase("{title}（成绩分析）", "{title}: results")
SPREAD = Phrase("各分数段人数（按得分率）", "Students by share of full marks")
MEANS = Phrase("各题得分率", "Each question's mean")
SLIP_HEAD = Phrase("题号,你的答案,正确答案,结果,得分", "No.,Your answer,Key,Result,Points")
RIGHT = Phrase("正确", "right")
PARTLY = Phrase("部分正确", "partly right")
WRONG = Phrase("错误", "wrong")
UNREAD = Phrase("待教师核对", "for the teacher to check")
UNANSWERED = Phrase("未作答", "unanswered")
SHEETS = Phrase("成绩,试题分析,待核对,作答明细", "Marks,Questions,To check,Answers")
SOURCE_ROW = Phrase("原表行号", "Row")
TOTAL = Phrase("总分", "Total")
QUESTIONS_HEAD = Phrase(
    "题号,题目,分值,难度（得分率）,区分度,未作答人数,常见错误",
    "No.,Question,Points,Difficulty (mean),Discrimination,Unanswered,Commonest mistakes",
)
CHECKS_HEAD = Phrase("行,列,学号,姓名,原因", "Row,Column,Student number,Name,Why")
TIMES = Phrase("{label}（确定 {sure} 人，疑似 {likely} 人）", "{label} ({sure} sure, {likely} likely)")
