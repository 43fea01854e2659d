"""Model-written files. In their text, ~ stands for a line break."""

import pytest

FOUR = "A. 甲~B. 乙~C. 丙~D. 丁"
Q1, Q2, Q3 = (f"{k}. 第{word}种串的长度是（ ）。~{FOUR}" for k, word in ((1, "一"), (2, "二"), (3, "三")))
JUDGED = "1. 空串是任何串的子串。（ ）~2. 空格串就是空串。（ ）"


def text(short):
    return short.replace("~", "\n") + "\n"


READ = [
    # Numbers.
    *(
        (f"{a}串是什么（ ）~{FOUR}~答案：B~{b}栈是什么（ ）~{FOUR}~答案：C", ["4:B", "4:C"])
        for a, b in [
            ("1、", "2、"),
            ("（1）", "（2）"),
            ("１．", "２．"),
            ("第1题 ", "第2题 "),
            ("Q1. ", "Q2. "),
            ("4.1 ", "4.2 "),
            ("【1】", "【2】"),
            ("", ""),
            ("题目：", "题目："),
            ("7. ", "12. "),
            ("1) ", "1) "),
        ]
    ),
    (
        f"1．选择题~（1）串是（ ）~{FOUR}~答案：B~解释：略。~（2）栈是（ ）~{FOUR}~答案：C~2．应用题~（1）写出算法。",
        ["4:B", "4:C"],
    ),
    (f"{Q1}~答案：A~2.408 考试考串吗（ ）~{FOUR}~答案：B", ["4:A", "4:B"]),
    ("Which is empty?~A. x~B. y~ANSWER: A~Which is full?~A. x~B. y~ANSWER: B", ["2:A", "2:B"]),
    (f"串的特点是什么~{FOUR}~答案：A~解析：见课本。~~栈的特点是什么~{FOUR}~答案：B", ["4:A", "4:B"]),
    # Options.
    *(
        (f"1. 串是（ ）{options}~答案：C", ["4:C"])
        for options in [
            "A.甲B.乙C.丙D.丁",
            "~(A) 甲 (B) 乙 (C) 丙 (D) 丁",
            "~A 甲~B 乙~C 丙~D 丁",
            "~a) 甲~b) 乙~c) 丙~d) 丁",
            "~Ａ．甲~~Ｂ．乙~~Ｃ．丙~~Ｄ．丁",
            "~A. 甲    C. 丙~B. 乙    D. 丁",
            "~- 甲~- 乙~- 丙~- 丁",
            "~- A. 甲~- B. 乙~- C. 丙~- D. 丁",
            "~A.~甲~B.~乙~C.~丙~D.~丁",
            "~A、甲~B、乙~C、A、B都对~D、A、B、C都错",
            "~A：1\tB：2\tC：3\tD：4",
            "~A．甲 B、乙 C.丙 D)丁",
            "~A.1B.2C.3D.4",
            "~A. 甲~B. 乙~C. A 和 B~D. 以上都不对",
        ]
    ),
    (f"1. 设有 A、B、C 三个串，则（ ）~{FOUR}~答案：D", ["4:D"]),
    # Keys.
    *(
        (f"{Q1}~{key}", ["4:B"])
        for key in [
            "正确答案: B",
            "参考答案：b",
            "答：B。",
            "【答案】B",
            "[答案] B",
            "B",
            "答案：B. 乙",
            "答案：乙",
            "答案 B",
            "答案：~B",
            "答案：B 解析：因为 A 不对",
            "【答案】：（B）",
            "答案：B（见课本）",
            "我的答案：A~正确答案：B",
            "解析：见课本。~答案：B",
            "正确答案是：B",
            "你的答案：A 正确答案：B",
            "答案：B~难度：中~知识点：串",
            "正确答案：B:乙;",
        ]
    ),
    (f"1. 串是（ ）~{FOUR} 答案：B", ["4:B"]),
    (f"1. 串是（ ）答案：B~{FOUR}", ["4:B"]),
    (f"1. 串是（答案：B）~{FOUR}", ["4:B"]),
    (f"1. 串是（ ）。B~{FOUR}", ["4:B"]),
    (f"1. 串是（ ）：B~{FOUR}", ["4:B"]),
    (f"1. 正确的是：B~{FOUR}", ["4:B"]),
    (f"（ C ）1. 串是____结构；~{FOUR}", ["4:C"]),
    ("1. 串是（ b ）。~a.甲  b.乙  c.丙", ["3:B"]),
    ("1. 串是（ ）。~A 甲 B 乙~C 丙 D 丁~答案：D~解析：见图 ![](a.png)", ["4:D"]),
    ("1) 空串的长度是零 对~2) 模式串记作 T~答案：错", [True, False]),
    (
        "第 2 章 自测卷答案~一、填空~1. 不含任何字符的串叫作<u> 空串 </u>，长度为零。~2. 串中字符的个数叫作它的<u> 长度 </u>，可以为零。",
        ["空串", "长度"],
    ),
    (f"1. 对序列（A，B，C）而言，____是对的。~{FOUR}~答案：D", ["4:D"]),
    *((f"{Q1}~答案：{key}", ["4:AC"]) for key in ("A. 甲,C. 丙", "A.甲；C.丙", "A、甲 C、丙", "A，C。见课本")),
    (f"{Q1}~答案：A。见课本~C 项不对，因为它是栈。", ["4:A"]),
    (f"（ B ）1. 串是什么？~{FOUR}", ["4:B"]),
    (f"1. 串是__B__。~{FOUR}", ["4:B"]),
    (f"1. 串是【C】。~{FOUR}", ["4:C"]),
    (f"1. Length(A) 的值是（C）~{FOUR}", ["4:C"]),
    (f"1. 请选出正确的答案：~{FOUR}~答案：A、C", ["4:AC"]),
    (f"1. 串是（A C D）~{FOUR}", ["4:ACD"]),
    ("1. 哪个是子串（ ）~A. B~B. A~C. AB~答案：A", ["3:A"]),
    *(
        (f"1. 空串的长度为 0。{key}", [truth])
        for key, truth in [
            ("（√）", True),
            ("( × )", False),
            ("(T)", True),
            ("（ ）✔", True),
            ("（❌）", False),
            ("~答案：错", False),
            ("~F", False),
            ("~A. 正确~B. 错误~答案：B", False),
            ("~A. 错~B. 对~答案：A", False),
            ("~答案：错误。空串不含字符。", False),
            ("（✔️）", True),
        ]
    ),
    ("（√）1. 空串的长度为 0。~（×）2. 空格串的长度为 0。", [True, False]),
    ("判断题~空串的长度为零，没有字符。（对）~空格串的长度为零，没有字符。（错）", [True, False]),
    # Blanks.
    ("1. 串有____和____两种存储。~答案：顺序；链式", ["顺序；链式"]),
    ("1. 串有____和____两种存储。~答案：(1)顺序（或连续） (2)链式", ["顺序|连续；链式"]),
    ("1. 串有____和____两种存储。~正确答案：~第一空：顺序~第二空：链式", ["顺序；链式"]),
    ("1.【填空题】长度为 0 的串叫____~答案：空串;空字符串", ["空串|空字符串"]),
    ("1. 串 'abc' 的长度是多少？~答案：3", ["3"]),
    ("一、填空题~1. 模式串通常记作____。~答案：T", ["T"]),
    (
        "1. 填空~⑴ 空串是（ ）和（ ）。~【解答】甲，乙~【分析】见课本。~2. 判断题~⑴ 空串长为 0。~【解答】对。见课本。",
        ["甲；乙", True],
    ),
    ("1. 甲是__(1)__，乙是<u> ② </u>。~答案：(1)f(a, b) (2)0 1", ["f(a, b)；0 1"]),
    ("1. 甲____乙____~答案：a~b", ["a；b"]),
    ("一、填空题~3① 串长是___7___。~4② 下标是___0___。", ["7", "0"]),
    # Lists of keys.
    *(
        (f"{Q1}~{Q2}~{Q3}~{keys}", ["4:B", "4:C", "4:A"])
        for keys in [
            "1-3 BCA",
            "答案：1-3：B C A",
            "答案~1.B 2.C 3.A",
            "参考答案：~1、B~2、C~3、A",
            "1.B~2.C~3.A",
            "答案：~1. B~2. C~3. A",
            "参考答案~题号 1 2 3~答案 B C A",
            "题号\t1\t2\t3~答案\tB\tC\tA",
            "答案与解析~1. B~解析：分两步。~1. 先看长度；~2. 再看字符。~2. C 见课本~3.【答案】A【解析】略",
            "参考答案~BCA",
            "【参考答案】~1B 2C 3A",
            "Answer Key~1) B~2) C~3) A",
            "三、参考答案~(1)B (2)C (3)A",
        ]
    ),
    (f"一、选择题~{Q1}~{Q2}~答案：1.B 2.C~二、判断题~{JUDGED}~答案：1.√ 2.×", ["4:B", "4:C", True, False]),
    (f"一、选择题~{Q1}~{Q2}~二、判断题~{JUDGED}~参考答案~判断题：1-2 TF~选择题：1-2 DA", ["4:D", "4:A", True, False]),
    (f"一、选择题~{Q1}~{Q2}~二、判断题~{JUDGED}~参考答案~1.D 2.A~1.对 2.错", ["4:D", "4:A", True, False]),
    (
        "一、填空题~1. 甲是____。~2. 乙是____和____。~3. 丙是____。~答案~1. 空串  2. 顺序，链式  3. 0.75",
        ["空串", "顺序；链式", "0.75"],
    ),
    ("1-1 空串的长度为 0。~2-1 串是（ ）~A. 甲~B. 乙~答案~1-1 T~2-1 B", [True, "2:B"]),
    (f"{Q1}~{Q2}~参考答案~{Q1}~答案：A~{Q2}~答案：B", ["4:A", "4:B"]),
    # Numbered lines that are no questions.
    (f"1. 下列说法正确的是（ ）~1. 串是线性表~2. 串不能为空~3. 串有长度~{FOUR}~答案：A~{Q2}~答案：B", ["4:A", "4:B"]),
    (f"1. 下列说法正确的是（ ）~I. 串是线性表~II. 串不能为空~① 串有长度~{FOUR}~答案：A", ["4:A"]),
    (f"{Q1}~答案：A~解析：~A. 对的~B. 不对~（1）其一~（2）其二~{Q2}~答案：B", ["4:A", "4:B"]),
    (
        f"期中考试~说明：~1. 闭卷。~2. 共 90 分钟。~姓名：____ 学号：____~一、单项选择题~{Q1}~答案：A~-----~第 1 页 共 2 页",
        ["4:A"],
    ),
]


@pytest.mark.parametrize(("file", "keys"), READ)
def test_a_layout_is_read(imported, file, keys):
    result = imported(text(file))
    assert result.keys == keys, result.imported.text
    assert not [doubt for doubt in result.doubts if "essay" not in doubt]
    assert not any("答案：B" in prompt or "（B）" in prompt or "√" in prompt for prompt in result.prompts)


LEFT_OUT = [
    (Q1, "no key"),
    (f"{Q1}~我的答案：A", "no key"),
    (f"{Q1}~答案：略", "no key"),
    (f"{Q1}~解析：故选 B。", "no key"),
    (f"1. 求 Length(A)~{FOUR}", "no key"),
    ("1. 被查找的串叫模式串(T)。", "no key"),
    ("1. 串有____和____两种存储。", "no key"),
    ("1. next____nextval____", "no key"),
    (f"1. 串是（A）~{FOUR}~答案：B", "disagree"),
    (f"{Q1}~答案：A~答案：B", "disagree"),
    (f"{Q1}~答案：A~解析：乙才是对的，故选 B。", "disagree"),
    (f"{Q1}~答案：A. 乙", "disagree"),
    (f"一、单选题~{Q1}~答案：AB", "disagree"),
    (f"{Q1}~答案：E", "not clear"),
    (f"{Q1}~答案：A或B", "not clear"),
    ("1. 长度是（ ）~A. 2~B. 3~C. 4~答案：2", "not clear"),
    (f"1. 串是（A），栈是（B）~{FOUR}", "several choices"),
    (f"1. 串是（ ），栈是（ ）~{FOUR}~答案：A B", "several choices"),
    ("1. 串是（ ）~A. 甲~B. 乙~D. 丁~答案：A", "options"),
    ("1. 串是（ ）~答案：A", "options"),
    ("1. 串是（ ）~A. 甲~B. 甲~答案：A", "repeated"),
    ("1. 简述串的特点。~答案：元素是字符", "essay"),
    (f"1. 如下图所示的串是（ ）~{FOUR}~答案：A", "picture"),
    (f"1. 串 ![](a.png) 是（ ）~{FOUR}~答案：A", "picture"),
    *(
        (f"1. 串是____。~答案：{key}", "not clear")
        for key in ("空串或空字符串", "空串（长度为 0）", "顺序~链式", "顺序 链式", "O(n", "2^5-1=31")
    ),
    *((f"{Q1}~答案：{key}", "not clear") for key in ("A. 甲,丙也对,C", "A。C 语言中也可", "A~C. 丁", "A（存疑）")),
    ("1. 甲____乙____~答案：a；b，c；d", "gaps"),
    (f"{Q1}~![](a.png)~答案：A", "options"),
    (f"1. 串是（A）~{FOUR}~![](a.png)", "picture"),
    ("一、填空题~1. 三个字符的串共有____个子串。~参考答案~1. 三个字符的串共有7个子串", "does not fit"),
    (f"1. 串是（ ）~栈是（ ）~{FOUR}~答案：A", "run into"),
    ("1. 空串长为 0。（ ） 2. 空格串长为 0。~答案：对", "run into"),
    ("1. 甲____乙____丙____~答案：a；b", "gaps"),
    (f"{Q1}~{Q2}~{Q3}~答案~1-3 BC", "does not fit"),
    (f"{Q1}~答案：A~{Q1}~答案：B", "different keys"),
    (f"一、选择题~{Q1}~二、选择题~1. 栈是（ ）~{FOUR}~参考答案~1. B", "no key"),
    ("1. 模式串 'abcabd' 的 next 数组是____。~答案：0 1 1 2 2 3", "0 1 1 1 2 3"),
    ("1. 串“aaab”的nextval为（ ）~A. -1,-1,-1,3~B. -1,0,1,2~答案：A", "-1 -1 -1 2"),
    ("1. 模式串abab的部分匹配值是（ ）~A. 0112~B. 0012~答案：A", "0 0 1 2"),
]


@pytest.mark.parametrize(("file", "why"), LEFT_OUT)
def test_what_is_in_doubt_is_left_out_with_its_place_and_kept_as_a_comment(imported, file, why):
    result = imported(text(file))
    assert result.keys == [], result.imported.text
    assert why in result.doubts[0].lower() and "file0.txt > line " in result.doubts[0]
    assert f"# {next(line for line in file.split('~') if line.startswith('1.'))[:5]}" in result.imported.text


@pytest.mark.parametrize(
    "asked",
    [
        *(
            f"模式串 'abaabc' 的 next 数组是____~答案：{row}"
            for row in ("011223", "-1 0 0 1 1 2", "001120", "-1,-1,0,0,1,-1", "0112231")
        ),
        "模式串 'abaabc' 改进后的 next 数组是____~答案：010213",
        "下列不是 'abaabc' 的 next 数组的是（ ）~A. 011223~B. 012345~答案：B",
        "模式串 'abaabc' 的 next[6] 是____~答案：3",
    ],
)
def test_the_proofreader_lets_every_convention_pass(imported, asked):
    assert len(imported(text(f"1. {asked}")).keys) == 1


@pytest.mark.parametrize("count", range(2, 13))
@pytest.mark.parametrize("row", ["{}", "|{}|"])
def test_a_table_of_keys_of_any_width(imported, count, row):
    keys, gap = ("ABCD" * 3)[:count], "|" if "|" in row else " "
    questions = "~".join(f"{k}. 第 {k} 种串是（ ）~{FOUR}" for k in range(1, count + 1))
    table = "~".join(row.format(gap.join(map(str, one))) for one in (["题号", *range(1, count + 1)], ["答案", *keys]))
    for file in f"{questions}~{table}", f"{questions}~参考答案~{table}", f"一、选择题~{table}~{questions}":
        result = imported(text(file), ending=".md")
        assert (result.keys, result.doubts) == ([f"4:{key}" for key in keys], [])


def test_a_second_file_may_hold_the_keys(imported):
    questions = text(f"一、选择题~{Q1}~{Q2}~二、填空题~1. 甲是____。")
    for keys in "一、选择题~1.B 2.C~二、填空题~1. 空串", "第四章 参考答案~选择题~1. B~2. C~填空题~1. 空串":
        assert imported(questions, text(keys)).keys == imported(text(keys), questions).keys == ["4:B", "4:C", "空串"]


def test_all_parts_come_along(imported):
    (question,) = imported(
        text(
            f"一、单选题（每题 3 分）~1. ★★ 串的⻓度 n<sup>2</sup>&emsp;是（ ）~int f() {{~  return 1;~}}~{FOUR}~答案：A~解析：其一~其二"
        )
    ).questions
    assert (question.prompt[0], question.code[0]) == ("串的长度 n^2 是（ ）", "int f() {\n  return 1;\n}")
    assert (question.explanation[0], question.points, question.difficulty) == ("其一\n其二", 3, "medium")
    assert question.tags == ("单选题",)


def test_a_statement_ends_at_its_brackets(imported):
    result = imported(
        text("二、下面是有关串的叙述，请判断正误~（×）1. 空格串是空串。~错，空格也是字符。~（√）2. 空串长为 0。")
    )
    assert (result.prompts[0], result.questions[0].explanation[0]) == ("空格串是空串。（ ）", "错，空格也是字符。")


def test_ids_outlast_new_numbers_and_corrected_keys(imported):
    first = imported(text(f"{Q1}~答案：A~{Q2}~答案：B")).questions
    second = imported(text(f"1{Q2[1:]}~答案：C")).questions
    assert first[0].name != first[1].name == second[0].name


@pytest.mark.parametrize(
    ("file", "keys"),
    [
        ("**1. 串是（ ）**~**A.** 甲~**B.** 乙~**答案：**B", ["2:B"]),
        ("### 1. 串是什么~- [ ] 甲~- [x] 乙~- [ ] 丙", ["3:B"]),
        ("## 第 1 题~串是什么？~A. 甲~B. 乙~> 答案：B~> 解析：略", ["2:B"]),
        ("1. `char **p` 与 $n^2$ 是（ ）~A. 甲~B. 乙~<details>~<summary>答案</summary>~B~</details>", ["2:B"]),
        (f"{Q1}~{Q2}~## 答案~| 题号 | 1 | 2 |~|---|---|---|~| 答案 | B | C |", ["4:B", "4:C"]),
        (f"{Q1}~{Q2}~~| 题号 | 答案 |~|---|---|~| 1 | B |~| 2 | C |", ["4:B", "4:C"]),
        ("| 题目 | A | B | 答案 |~|-|-|-|-|~| 串是 | 甲 | 乙 | B |", ["2:B"]),
        ("1. 甲是\\_\\_\\_\\_。~答案：`a*b*c`", ["a*b*c"]),
    ],
)
def test_markdown(imported, file, keys):
    result = imported(text(file), ending=".md")
    assert result.keys == keys, result.imported.text


@pytest.mark.parametrize(
    ("file", "keys"),
    [
        ('题库模板,,~"题干\n（必填）",A选项,B选项,正确答案（必填）~串是,甲,乙,B~,,,~空串长为 0,,,√', ["2:B", True]),
        (
            '题目,选项,答案~串是,"A.甲\nB.乙",B~栈是,甲|乙|丙,丙~队是,A.甲;B.乙,A~堆是,A.甲 B.乙,A',
            ["2:B", "3:C", "2:A", "2:A"],
        ),
        ("Question;Option 1;Option 2;Answer~Which, then;x;y;b", ["2:B"]),
        ("题型\t题目\t答案~填空题\t甲____乙____\ta|b~判断题\t甲是乙\t0", ["a；b", False]),
        ('题目,答案~"串是（ ）\nA.甲\nB.乙",A', ["2:A"]),
    ],
)
def test_separated_text(imported, file, keys):
    result = imported(text(file).encode("gbk"), ending=".csv")
    assert result.keys == keys, result.imported.text


def test_a_lone_tag_is_text(imported):
    assert imported("1. <b>串</b> 'a<b>c' 的长度是____\n答案：5").prompts == ["串 'a<b>c' 的长度是____"]
