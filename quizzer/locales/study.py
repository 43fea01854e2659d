"""Selection, practice, review, exams and statistics."""

WORDS = {
    "easy": ("简单", "easy"),
    "medium": ("中等", "medium"),
    "hard": ("困难", "hard"),
    "tables": ("next 数组及其改进", "next and its relatives"),
    "search": ("模式匹配", "pattern matching"),
    "operations": ("串的运算", "string operations"),
    "storage": ("存储结构", "storage"),
    "concepts": ("基本概念", "concepts"),
    "correct": ("正确", "right"),
    "partial": ("部分正确", "partly right"),
    "wrong": ("错误", "wrong"),
    "unreadable": ("无法识别", "unreadable"),
    "unanswered": ("未作答", "not answered"),
    # Selection
    "count": (
        "题数为 {count:,}，应在 1 到上限 {limit:,} 之间。",
        "{count:,} questions were asked for; the number must be from 1 to the limit of {limit:,}.",
    ),
    "no-tag": ("没有题目带有标签“{tag}”。{mend}", 'No question has the tag "{tag}". {mend}'),
    "nothing-matches": (
        "没有符合条件的题目，请放宽 --kind、--tag 或 --bank。",
        "No question fits that selection; loosen --kind, --tag or --bank.",
    ),
    "no-mistakes": ("错题本是空的。", "The mistake notebook is empty."),
    "fewer": (
        "符合条件的题目只有 {found} 道，不足 {wanted} 道，已全部选入。",
        "Only {found} of the {wanted} questions asked for exist; all of them are used.",
    ),
    "dropped-out": (
        "{kind} 的不重复题目已用完，其余题目由别的题型补足。",
        "{kind} ran out of distinct questions; the other kinds make up the rest.",
    ),
    "ran-out": (
        "题目已用完：{difficulty} 难度下只找到 {made} 道不重复的题，不足 {wanted} 道。请减少题数，或提高难度、增加题型。",
        "The pool ran out: only {made} distinct {difficulty} questions were found, not {wanted}. Ask for fewer, for harder ones, or for more kinds.",
    ),
    "recipe-ran-out": (
        "题库 {bank} 第 {line} 行的 generate 出不了这么多不重复的题。请减小数量，或放宽条件。",
        "The recipe at line {line} of the bank {bank} ran out of distinct questions. Lower generate, or loosen the recipe.",
    ),
    "same-on-papers": (
        "有 {count} 道题是题库中的固定题目，各卷相同；选项顺序只在不影响题意和解析时才打乱。",
        "Fixed questions from a bank ({count}) are the same on every paper. Options are shuffled only where nothing seems to depend on their order.",
    ),
    "few-variants": (
        "第 {number} 题只找到 {count} 道难度相当的变式，有些试卷的这道题相同。提高难度可得到更多变式。",
        "Question {number} has only {count:variant|variants} of equal effort, so some papers share one. A higher difficulty gives more.",
    ),
    # Practice
    "hint": ("提示：{hint}", "Hint: {hint}"),
    "tally": ("已答 {done} 题，答对 {right} 题", "{right} of {done} right"),
    "summary": (
        "共答 {done} 题，答对 {right} 题；计入部分正确的题，得 {score} 分（每题 1 分）。",
        "{right} of {done} right. With partial credit: {score}.",
    ),
    "summary-head": ("#,题型,结果,错因", "#,kind,result,mistake"),
    "replay": ("随机种子 {seed}。重做这组题：{command}", "Seed {seed}. For this set again: {command}"),
    "replay-adapted": (
        "随机种子 {seed}。难度曾随作答情况调整；按起始难度重做：{command}",
        "Seed {seed}. The difficulty followed your results; for the set as it began: {command}",
    ),
    "plain-help": (
        "输入答案后按回车。输入 ? 看提示，show 看答案，q 退出。",
        "Type an answer and press Enter. Type ? for a hint, show for the answer, q to stop.",
    ),
    "notebook-entered": (
        "已记入错题本。连续答对两次（不在同一天）即移出。",
        "In your notebook now, until you get it right twice, on different days.",
    ),
    "notebook-once-right": (
        "错题本：已答对一次。改天再答对一次即可移出。",
        "Notebook: right once. Get it right again on another day, and it leaves.",
    ),
    "notebook-same-day": (
        "错题本：今天已答对过。改天再答对一次即可移出。",
        "Notebook: already right today. Right again on another day, and it leaves.",
    ),
    "notebook-left": (
        "已连续答对两次（不在同一天），此题移出错题本。",
        "Right twice running, on different days: it has left your notebook.",
    ),
    "nothing-due": ("现在没有需要复习的内容。下次复习时间：{when}。", "Nothing is due. The next review is at {when}."),
    "nothing-yet": ("还没有练习记录，先做一组练习吧。", "Nothing is recorded yet. Do a practice first."),
    "key-changed": (
        "题库 {bank} 更正了“{prompt}”一题的答案，现按新答案判分。",
        'The key of "{prompt}" has changed in the bank {bank}; the new one is used.',
    ),
    "withdrawn": (
        "题库 {bank} 中已找不到“{prompt}”一题，仍按你作答时的答案判分。",
        '"{prompt}" is no longer in the bank {bank}, so it is marked by the key that it had.',
    ),
    "more-changed": (
        "另有 {count} 道题的答案已更正，或已从题库中删去。",
        "{count} more have changed their keys or left their banks.",
    ),
    # Exams
    "exam-kept": (
        "另一个窗口开始了新的考试。这份试卷仍会保存，可以继续作答。",
        "Another window has started a new exam. This one is still being saved.",
    ),
    "exam-score": ("得分 {score}，用时 {time}。", "Score: {score}, in {time}."),
    "exam-replay": ("重做这份试卷：{command}", "For this paper again: {command}"),
    "exam-head": ("知识点,题数,得分", "topic,questions,score"),
    # Statistics
    "totals": (
        "共作答 {attempts} 次，正确率 {share}；待复习 {due} 项；错题本中有 {mistakes} 题。",
        "{attempts:answer|answers}, {share} right. Due for review: {due}. In the notebook: {mistakes}.",
    ),
    "advice": (
        "建议下一步练习：{title}（quizzer practice --kind {kind}）",
        "Practise next: {title} (quizzer practice --kind {kind})",
    ),
    "mastery": (
        "各题型掌握程度（从 0 起，越答对越高，答错则下降；左为答对/作答次数）",
        "Mastery by kind (starts at 0 and grows with each right answer)",
    ),
    "over-time": ("每日变化（{first} 至 {last}）", "Day by day, from {first} to {last}"),
    "accuracy": ("正确率", "accuracy"),
    "pace": ("每题用时", "time a question"),
    "frequent": ("最常犯的错误", "Most frequent mistakes"),
    "frequent-head": ("次数,错因", "times,mistake"),
    # Files
    "damaged": (
        "进度文件 {path} 已损坏，未作任何改动。可以继续练习，但不会保存；把该文件移走即可重新开始记录。",
        "The progress file {path} is damaged, and was left untouched. You can practise, but nothing is saved. Move the file away to start afresh.",
    ),
    "read-only": (
        "进度文件 {path} 是只读的或无法写入，未作任何改动。可以继续练习，但不会保存。",
        "The progress file {path} is read-only or cannot be written, and was left untouched. You can practise, but nothing is saved.",
    ),
    "newer": (
        "进度文件 {path} 由较新版本的程序生成，未作任何改动。可以继续练习，但不会保存；升级 quizzer 后即可读取。",
        "The progress file {path} is from a newer release, and was left untouched. You can practise, but nothing is saved until you upgrade quizzer.",
    ),
    "busy": (
        "进度文件 {path} 一直被其他程序占用。可以继续练习，但不会保存。",
        "The progress file {path} is locked by another program. You can practise, but nothing is saved.",
    ),
    "bad-settings": (
        "设置文件 {path} 已损坏，本次使用默认设置。下次保存设置时，它会改名为 settings.damaged.json。",
        "The settings file {path} is damaged, so the defaults are used. When a setting is next saved, it is kept as settings.damaged.json.",
    ),
    "newer-settings": (
        "设置文件 {path} 由较新版本的程序生成，本次使用默认设置，且不保存改动。请升级 quizzer，或删除该文件。",
        "The settings file {path} is from a newer release, so the defaults are used and no change is saved. Upgrade quizzer, or delete the file.",
    ),
    "unreadable-settings": (
        "无法读取设置文件 {path}（{reason}），本次使用默认设置，且不保存改动。请检查它的权限，或将其删除。",
        "The settings file {path} cannot be read ({reason}), so the defaults are used and no change is saved. Check its permissions, or delete it.",
    ),
}
