"""The terminal interface."""

WORDS = {
    "title": ("quizzer  数据结构：串", "quizzer  Strings, BF and KMP"),
    "not-saving": ("（不保存进度）", "(not saving)"),
    "start": ("开始", "Start"),
    "questions": ("选题（不选则为综合练习）", "Questions (none: a mix)"),
    "practise": ("练习", "Practise"),
    "review": ("复习", "Review"),
    "notebook": ("错题本", "Mistake notebook"),
    "exam": ("模拟考试", "Mock exam"),
    "stats": ("学习统计", "Statistics"),
    "export": ("导出试卷", "Export"),
    "help": ("帮助", "Help"),
    "summary": ("练习小结", "Summary"),
    "report": ("成绩报告", "Exam report"),
    "mixed": ("综合练习", "a mix"),
    "picked": ("已选 {count} 项", "{count} ticked"),
    "due": ("{count} 项到期", "{count} due"),
    "pages": ("{count} 题", "{count:question|questions}"),
    "unfinished": ("有未完成的试卷", "one unfinished"),
    "style-408": ("408 风格", "408 style"),
    "difficulty": ("难度", "Difficulty"),
    "adaptive": ("自动，现为{level}", "auto, now {level}"),
    "form": ("作答方式", "Form"),
    "fill": ("填空", "typed answers"),
    "choice": ("选择", "four options"),
    "count": ("题数", "How many"),
    "ten": ("10", "10"),
    "all": ("全部", "all"),
    "base": ("位置编号", "Positions"),
    "from": ("从 {base} 开始", "from {base}"),
    "lang": ("Language", "语言"),
    "this-language": ("中文", "English"),
    "banks": ("题库", "banks"),
    "tag.past-paper": ("408 真题", "408 past papers"),
    "tag.textbook": ("教材经典题", "textbook classics"),
    "tag.code": ("程序填空与改错", "code questions"),
    # The notebook
    "notebook-rule": (
        "连续答对两次（不在同一天），题目即移出错题本。",
        "A question leaves after two right answers in a row, on different days.",
    ),
    "by-kind": ("按题型", "By kind"),
    "by-rule": ("按错因", "By mistake"),
    "no-rule": ("未归类或未作答", "none named"),
    "newest": ("最近的 {count} 题", "The newest {count}"),
    "typed": ("你答：{typed}", "you: {typed}"),
    "once-right": ("已答对一次", "right once"),
    "key-changed": ("答案已更正", "key changed"),
    "key-now": (
        "这里显示的是你作答时的题目。题库后来更正了答案，现在是：{key}",
        "This is the question as you met it. The bank's key has changed since, and is now: {key}",
    ),
    # Exams
    "handed-in-elsewhere": (
        "这份试卷已在另一个窗口中交卷，以下是那次的成绩，不会重复计入。",
        "This paper was handed in from another window. That result stands, and is counted once.",
    ),
    "has-unfinished": ("有一份试卷尚未完成，剩余时间 {time}。", "You have an unfinished exam, with {time} left."),
    "resume": ("继续作答", "Resume it"),
    "start-new": ("放弃并开始新的考试", "Discard it and start a new one"),
    "left": ("剩余 {time}", "{time} left"),
    "flagged": ("已标记", "flagged"),
    "overview": ("（+ 已答，? 已标记）", "(+ answered, ? flagged)"),
    "unreadable": (
        "这个答案无法识别，交卷时将按未作答处理。{trouble}",
        "This cannot be read, and would count as no answer. {trouble}",
    ),
    "was-unreadable": ("你输入的“{typed}”无法识别，按未作答处理。", 'You typed "{typed}", which could not be read.'),
    "hand-in": (
        "现在交卷吗？未作答 {blank} 题，已标记 {flagged} 题。",
        "Hand in now? Unanswered: {blank}. Flagged: {flagged}.",
    ),
    "time-up": ("时间到，已自动交卷。", "Time ran out, and the paper was handed in."),
    # Export
    "exporting": ("导出的题目：{what}", "Questions to export: {what}"),
    "folder": ("当前文件夹：{folder}", "Current folder: {folder}"),
    "format": ("格式", "Format"),
    "answers": ("答案", "Answers"),
    "answers-key": ("附简明答案", "a compact key"),
    "answers-none": ("不附答案", "none"),
    "answers-solutions": ("附完整解析", "full solutions"),
    "papers": ("试卷份数", "Papers"),
    "file": ("文件名", "File"),
    "replace": ("{path} 已存在。再按一次回车即覆盖。", "{path} already exists. Press Enter again to replace it."),
    # The line of keys
    "key.submit": ("提交", "submit"),
    "key.hint": ("提示", "hint"),
    "key.show": ("看答案", "show me"),
    "key.help": ("帮助", "help"),
    "key.finish": ("结束", "finish"),
    "key.next": ("下一题", "next"),
    "key.step": ("单步演示", "step through"),
    "key.method": ("换方法", "method"),
    "key.similar": ("同类题", "one like it"),
    "key.scroll": ("滚动", "scroll"),
    "key.more": ("往下看", "more"),
    "key.back": ("返回", "back"),
    "key.one-step": ("单步", "a step"),
    "key.one-pass": ("逐趟/逐项", "a pass or cell"),
    "key.switch": ("切换", "switch"),
    "key.continue": ("继续", "continue"),
    "key.quit": ("退出", "quit"),
    "key.advised": ("练习建议的题型", "practise what is advised"),
    "key.open": ("确定", "go"),
    "key.change": ("调整", "change"),
    "key.pane": ("换栏", "other side"),
    "key.pick": ("勾选", "tick"),
    "key.look": ("看解析", "explain"),
    "key.redo": ("重做", "redo"),
    "key.regroup": ("换分类", "regroup"),
    "key.export": ("导出", "export"),
    "key.choose": ("选题", "choose"),
    "key.forward": ("下一题", "next"),
    "key.backward": ("上一题", "previous"),
    "key.flag": ("标记", "flag"),
    "key.hand-in": ("交卷", "hand in"),
    "key.pause": ("暂停", "pause"),
    "key.keep-going": ("继续作答", "keep going"),
    "key.file-name": ("改文件名", "file name"),
    "help-keys": (
        """\
按键\t也可以按\t作用
Enter\t\t提交答案；再按一次进入下一题
A B C D\t上下键、Enter\t选择题作答
F2\tCtrl+T\t提示；考试时为标记
F3\tCtrl+G\t直接看答案（记为未答对）
s\t右方向键\t单步演示
m\tTab\t换一种方法或算法
r\tF4\t再做一道同类题；考试时为交卷
PgUp PgDn\t上下键\t滚动
Esc\t\t返回
Ctrl+C\t\t退出；已判分的答案都已保存""",
        """\
key\tor\tdoes
Enter\t\tsubmits the answer; again, goes on
A B C D\tUp, Down, Enter\tpicks an option
F2\tCtrl+T\ta hint; in an exam, a flag
F3\tCtrl+G\tshows the answer (counts as not right)
s\tRight\tsteps through
m\tTab\tanother method or algorithm
r\tF4\tone more like it; in an exam, hands in
PgUp PgDn\tUp, Down\tscrolls
Esc\t\tgoes back
Ctrl+C\t\tquits; every marked answer is saved""",
    ),
    "help-text": (
        """\
怎样输入答案
一行数可以连写（011223），也可以用空格或逗号隔开；有两位数时必须隔开。两行之间用分号。全角字符也能识别。无法识别的输入不算作答。
开着中文输入法时字母键会被占用，请用“也可以按”一栏中的键，或切换到英文。

图中的记号
[a] 失配或答错之处；(a) 已知相等，不必再比；<a> 当前关注之处；|a 分界线；' ' 空格。""",
        """\
Typing answers
A row may be run together (011223) or have spaces or commas; separate it if a value has two digits. Put ; between two rows. What cannot be read costs no attempt.
An input method takes the letter keys for itself, so each has another in the table above.

Marks in the drawings
[a] a mismatch or a wrong cell; (a) known to agree, not compared; <a> the place in question; |a a dividing line; ' ' a space.

Words
A border of a string is a proper prefix that is also a suffix: the longest border of abaab is ab. A pass is one alignment of the pattern under the text.""",
    ),
}
