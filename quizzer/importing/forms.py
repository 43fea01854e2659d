"""The forms in which teachers write each part of a question. To take a new one, add it here.

Patterns are matched against `Line.flat`, in which full-width signs and 【】 are ASCII.
"""

import re
from typing import NamedTuple

# Pieces of the patterns below.

TYPES = {
    "several": "多项?选择?|不定项(?:选择)?|multiple[- ](?:answers?|responses?|select)",
    "single": "单项?选择?|single[- ]choice",
    "choice": "选择|客观|multiple[- ]choice|choice",
    "true-false": "判断(?:正误|对错)?|是非|正误|对错|true ?(?:or|/|-) ?false",
    "blank": "(?:程序|算法)?填空|填充|fill[- ]in(?:[- ]the)?(?:[- ]blanks?)?|blanks?",
    "essay": "简答|问答|论述|(?:综合)?应用|综合|解答|计算|证明|名词解释|(?:算法|程序)(?:设计|分析|阅读)?(?=题)|算法设计|编程"
    "|主观|分析|思考|连线|匹配(?=题)|排序(?=题)|essays?|short[- ]answers?",
}
_TYPE = f"(?:{'|'.join(TYPES.values())})(?:题| ?questions?)?"
_YES = "对|正确|√|✓|✔|✅|☑|T|[Tt]rue|TRUE|對"
_NO = "错误|错|不正确|×|✗|✘|✕|✖|❌|╳|[Xx]|F|[Ff]alse|FALSE|錯"
TRUTH = f"(?:{_YES}|{_NO})"
LETTERS = r"[A-J](?:[\s,、;和]{0,3}[A-J]){0,9}"
_POINTS = r"(?P<points>[0-9]{1,3}(?:\.[0-9]{1,2})?) ?(?:分|points?|pts?|marks?)"
_HANZI_NUMBER = "[一二三四五六七八九十]{1,3}"


def _label(names: str) -> str:
    return rf"(?:\[ ?(?:{names}) ?:?\]\s?:?|(?:{names})\s{{0,2}}:)"


# Labels.

_NOT_THE_KEY = "(?:我的|你的|您的|学生|考生|用户|所选|提交的?|错误的?|易错|错选|干扰|原)"
_KEY = "(?:正确|参考|标准|本题)?答 ?案[是为]?|正确选项|(?i:(?:correct |right )?answers?|ans|key)"
_WHY = "(?:答案|试题|题目|参考)?(?:解 ?析|详解|解释)|(?i:explanation|solution|feedback|rationale)"
_LABELS = {
    "mine": _label(f"{_NOT_THE_KEY}(?:答案|作答|选择)|(?i:(?:your|my|wrong|incorrect) answer)"),
    "key": _label(_KEY) + rf"|^答:|^(?:正确|参考)?答案[是为]?\s{{0,2}}(?=(?:{LETTERS}|{TRUTH})[。.]?$)",
    "why": _label(_WHY) + "|^" + _label("分析|解答?|说明"),
    "tags": _label("知识点|考点|标签|所属章节|(?i:tags?)"),
    "difficulty": _label("难度(?:系数|等级)?|难易(?:程?度)?|(?i:difficulty)"),
    "points": _label("分值|分数") + "|^" + _label("(?i:points|marks)"),
    "type": _label("题型|题目类型"),
    "other": _label("(?:本题)?得分|章节|题号"),
}
LABEL = re.compile("|".join(f"(?P<{name}>{pattern})" for name, pattern in _LABELS.items()))
BARE_LABEL = re.compile(rf"(?P<key>{_KEY})|(?P<why>{_WHY})")
"""Alone on a line, as a heading is."""
KEY_LINE = re.compile(rf"\s{{0,9}}(?:{_KEY})[:：]|\s{{0,9}}【答案】")
"""For a quick count, on text that is not flat."""

# Numbers and headings.

NUMBER = re.compile(
    r"""(?x)(?:
      (?P<compound>[0-9]{1,2}[-.](?=[0-9]{1,3}(?:[.、]?\s|[.、]?[^\x00-\x7f]|[.、]?$)))(?P<n1>[0-9]{1,3})[.、]?
    | (?P<n2>[0-9]{1,5})\ ?(?P<dot>[.、,:](?![0-9])|[.、]|(?=\ ?[(\[]\ ?(?:[单多]选|判断|填空)))
    | (?P<bracket>[(\[])?\ ?(?P<n3>[0-9]{1,5})\ ?[)\]][.、]?
    | (?P<named>第\ ?|(?:题目?|试题|问题|例|Q|Question)\ ?)(?P<n4>[0-9]{1,5})(?:\ ?题|(?![0-9]|\ ?[个位趟次章节步行]))\ ?[.、:)]?
    | (?P<circled>[①-⑳])
    )\s*"""
)
BARE_NUMBER = re.compile(r"([0-9]{1,5})\s+(?=[^\s0-9=<>!+*/%×-]|[0-9]+[一-龥])")
DECIMAL = re.compile(r"[0-9]+\.[0-9]")
HANZI_ORDINAL = re.compile(rf"\s*{_HANZI_NUMBER}、\s*(?!{_HANZI_NUMBER}、)")
ROMAN = re.compile("[IVX]{1,4}[.、]")
EARLY_BRACKETS = re.compile(rf"\(\s*(?:{LETTERS}|{TRUTH})?\s*\)\s*(?=[0-9])")
SHARED = re.compile(
    r"(?:回答|完成|(?i:questions))(?:下列|以下)?第?\s?(?P<first>[0-9]{1,4})\s?[-~—–至、和]\s?(?P<last>[0-9]{1,4})(?:\s?小?题| refer| are based)"
)
"""A passage that several questions are about."""
STEM_LABEL = re.compile(_label("题目|题干|问题|Q|Question") + r"\s*")
SECTION = re.compile(
    rf"(?i)(?P<ordinal>\(?{_HANZI_NUMBER}(?:\)|\s?[、.:]|\s)|第\s?(?:{_HANZI_NUMBER}|[0-9]{{1,2}})\s?(?:部分|大题|[章节讲])[、.:]?"
    r"|(?:part|section|chapter) (?:[0-9]{1,3}|(?-i:[IVX]{1,4}|[A-H]))(?:[.:]|$|(?= [-–—]))|(?-i:[IVX]{1,4})[.、])?\s*"
    rf"(?P<typed>(?:[0-9][0-9.]{{0,6}}[、.]?\s*)?\[?{_TYPE}\]?(?:部分)?(?=$|[\s(\[:,。.]))?"
)
CHAPTER = re.compile(
    rf"(?i)(?:第\s?|chapter )(?P<number>{_HANZI_NUMBER}|[0-9]{{1,2}})(?:\s?[章讲]|(?=[.: ]|$)(?!\s?[部大节]))"
)
RULED_TITLE = re.compile(r"[-=]{3,}\s?(?P<title>[^\s=-][^=-]{1,40})[-=]*")
AFTER_TYPE = re.compile(r"|:.{0,60}|\([^()]*[0-9分][^()]*\):?|[0-9].*")
"""What may follow 选择题 in a heading that has no ordinal."""
ROUND_TYPE = re.compile(r"^[0-9.、 ]+|[\[\]]")
IN_SENTENCE = re.compile(r"[。;,?]|__")
NAME_LINE = re.compile("姓名|班级|学号")
RUNNING_HEAD = re.compile(r".{4,}(?:题库|试卷|试题|习题集|练习册)\)?|.*第 ?[0-9]+ ?页.*")
INSTRUCTIONS = re.compile(
    r"(?i)\[?(?:注意事项|注意|(?:考试|答题|考生|试卷)?(?:说明|须知|要求)|目录|instructions?|contents)\]?:?"
)
KEY_HEADING = re.compile(
    r"(?i)(?:.{0,30}?)(?:答\s*案(?:[与及和]?(?:解析|详解|评分标准|评分细则)|速查|汇总|部分|如下|表)?|answer keys?|answers|^key)"
    r"\s?(?:\([^()]{0,12}\))?[\]:\-=* ]*"
)
NOISE = re.compile(
    r"""(?xi)[-=*~—─━·.\s]{3,} | [0-9.]+\ ?分 | 第\ ?[0-9]+\ ?页.{0,12} | page\ [0-9]+.{0,8} | -\ ?[0-9]+\ ?-
    | (?:点击)?(?:查看|显示)答案 | show\ answer | (?:得\s*分|评卷人|阅卷人|\s)+ | (?:[0-9]+[.、]\s*)?(?:您的|你的)?(?:姓\s*名|学\s*号|班\s*级|name|class)\ ?(?:[:_*\[].{0,120})?"""
)

# Options.

OPTION = re.compile(r"(?P<open>[(\[])?(?P<letter>[A-Ja-j])(?(open)(?P<close>[)\]])[.、]?|\s?(?P<sign>[.、):]))\s*")
LOOSE_OPTION = re.compile(r"(?P<letter>[A-J])(?:\s+|(?=[^\x00-\x7f]))")
BULLET = re.compile(r"(?:[-*+•·●○◯◦□☐■]\s+|[•●○◯□☐])(?:\[ \]\s*)?|(?:>\s?)+")
TICK = re.compile(
    r"\s*[(\[]\s?(?:正确答案|正确选项|答案|√|✓|✔|(?i:correct(?: answer)?))\s?[)\]]\s*$|(?<=\S)\s*[√✓✔✅]$|^\[[xX]\]\s*"
)
EARLY_TICK = re.compile(r"(?:\*\t?|[√✓✔✅]\s*)(?=\(?[A-Ja-j][.、):])")
VERDICT = re.compile(rf"\s*\((?P<word>{TRUTH})\)$|(?<=\S)\s*(?P<sign>[√✓✔✅×✗✘❌])$")
NEGATION = re.compile(r"(?i)[不错误非没无否除]|\b(?:not|false|wrong|incorrect|except|never)\b")
PLACEHOLDER = re.compile(r"(?i)无|空|[-—/]+|null|none|n/a")
"""In the unused options of a true-or-false row."""

# Keys.

BARE_KEY = re.compile(rf"\(?\s?(?:{LETTERS}|{TRUTH})\s?\)?")
JOINED_LETTERS = re.compile("[A-J]+")
SMALL_LETTERS = re.compile("[a-j, ]+")
KEY_SENTENCE = re.compile(rf"{LETTERS}(?:[。.]|$)")
IN_BRACKETS = re.compile(r"\(.*\)")
CHOSEN = re.compile(
    rf"选?\s?[(\[]?\s?(?P<letters>{LETTERS}(?:(?:\s?[|与及&+]\s?|\)\s?\()[A-J]){{0,9}})(?![A-Za-z0-9])\s?[)\]]?项?[\s.。:、,;]*"
)
HEDGE = re.compile(
    r"或|or|[/?]|\W{0,2}[A-J]\W{0,2}$|[-~—至到]+\s?[A-J]|\(?(?:选?项)?[都均是]?(?:不对|不正确|错|有误|存疑)"
)
"""After a key's letters, what takes them back or adds to them."""
LETTER_WITH_TEXT = re.compile(r"(?:^|[\s;])([A-J])[.:、]")
JUDGED = re.compile(rf"[(\[]?\s?(?P<truth>{TRUTH})的?\s?[)\]]?(?:$|[\s.。,:;]+|(?=\())")
AFTER_STEM = re.compile(rf"(?:(?<=\))[\s。.?]*|(?<=[。?])\s*)(?P<key>{LETTERS}|{TRUTH})$")
AFTER_STATEMENT = re.compile(rf"(?<=[^\x00-\x7f]|[0-9.])\s+(?P<key>{TRUTH})$")
LEARNERS_NOTE = re.compile(r"\s{2,}\S*(?:[错误]选|错误选择|我选)\S*\s?[A-J]+$")
NAME_END = re.compile(r"[A-Za-z0-9_]$")
SENTENCE_END = re.compile(r"[。.\s]$|^$")
NEXT_GAP_KEY = re.compile(r"\([0-9]\)|[①-⑩]|第.空")

# Stems.

BRACKET = re.compile(r"\((?P<round>[^()]{0,40})\)|\[(?P<square>[^\[\]]{0,40})\]|(?<!_)_+(?P<ruled>[^_]{1,40})_+")
EMPTY_BRACKET = re.compile(r"(?<![A-Za-z0-9_])\([\s_]*\)|\([\s_]+\)|(?<![\w\]])\[\s+\]")
GAP = re.compile(rf"{EMPTY_BRACKET.pattern}|_{{2,}}")
ASKS = re.compile(
    rf"{GAP.pattern}|\(\s*(?:{LETTERS}|{TRUTH})\s*\)\W{{0,2}}$|\(\s+(?:{LETTERS}|{TRUTH})\s+\)|[(\[]{_TYPE}[,)\]]"
    r"|。\s*[√✓✔×✗✘❌]$"
)
TAG = re.compile(
    rf"(?i)[(\[]\s?(?:(?P<type>{_TYPE})[, ]{{0,2}})?(?:(?:本题|分值:?)?\s?{_POINTS})?\s?[)\]](?<![(\[][)\]])(?<! [)\]])(?:\s?\*$)?"
)
STARS = re.compile(r"^(\*{1,5})\s|[(\[]?(★{1,5})☆{0,4}[)\]]?")
EACH = re.compile(rf"(?i)每个?小?(?P<unit>[题空])\s?{_POINTS}|{_POINTS.replace('<points>', '<each>')} each")
POINTS = re.compile(r"[0-9]{1,3}(?:\.[0-9]{1,2})?")
BETWEEN_TAGS = re.compile(r"[\n,;/、]")
DIFFICULTIES = {
    "easy": "易|简单|容易|较易|低|easy",
    "medium": "中等?|一般|适中|普通|medium",
    "hard": "难|困难|较难|高|hard",
}
CODE = re.compile(
    r"(?:[ -~]|\t|_)*[;{}]\s*(?://.*|/\*.*)?|\s*(?:#include|#define|//|/\*|(?:int|void|char|bool|Status|def) [\w*]+ ?\("
    r"|(?:if|for|while|else if) ?\(|else\b|return\b).*"
)
NEEDS_PICTURE = re.compile(
    r"(?i)如[下上右左]?图|[下上右左]图|见图|\[图片?\]|=DISPIMG|(?:figure|picture|diagram) (?:below|above)"
)
ESSAY = re.compile(
    r"(?i)简述|论述|为什么|说明|解释|编写|设计|证明|画出|谈谈|说说|区别|\b(?:explain|describe|why|prove|write a)\b"
)
LIKE_QUESTION = re.compile(r"\?$|\(\s*\)\W?$|__+[。.]$|^\(?[A-D][.、)]|^(?:请|试)?(?:简述|论述|编写|证明|画出|什么是)")
NO_ANSWER = re.compile(r"(?i)\(?(?:略|暂无|待定|见.{0,12}|言之.*|[-—?/]*|n/a)\)?[。.]?")
CONCLUSION = re.compile(
    rf"(?:(?:故|所以|因此|本题|答案)[,应]?选择?|答案应?该?[是为]|\(应该?[是为选]|,应选|[更改]正?为)\s?(?P<letters>{LETTERS})(?=\s?项?(?:[。.)]|$))"
)
ANY_ORDER = re.compile(
    r"[(\[]?[^()\[\];,]{0,4}?(?:[顺次]序(?:可以?(?:互换|颠倒|交换|调换)|不限|无关)|不分先后|可互换|(?:in )?any order)[)\]]?"
)

# Blanks. Those from FIRST_GAP on are matched against a key as it is written.

OPEN_GAP = re.compile(r"(?<![^\W_])_{2,}\s*(?:[^\w\s]|$)|\(\s*\)")
RULED_FILL = re.compile(r"(?<!_)_{2,}\s?[^\W_](?:[^_,。;]{0,20}[^\s_,。;])?\s?_{2,}(?!_)")
SPACED_FILL = re.compile(r"\(\s+[^\s()][^()]{0,40}\s\)|\[[^\[\]]{1,40}\](?<=[^\x00-\x7f]\])")
_REMARK = "[填写用请注选或即如见含]|又[称叫]|也[称叫]|[简俗]称|包括|例如|单位"
_UNGAPPED = r"(?:[^()\s_?*\[]|\s(?!\s))*"
ONLY_BRACKETS = re.compile(
    rf"{_UNGAPPED}(?<=[^\x00-\x7f])(?P<fill>\((?!{_REMARK}|[A-Za-z ]{{4,}}\))[^()]{{1,40}}\)){_UNGAPPED}"
)
"""A sentence with no gap and one pair of brackets, which hold neither a remark nor a term's English."""
ENCLOSED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
VALUE = re.compile(r"[0-9][0-9 ./-]*%?")
TERM = re.compile(r"[A-Za-z][A-Za-z0-9()^+*]*")
STRESSED = re.compile("不|不?正确的?|错误的?|不是|一定|必须|所有|(?i:not|always|never)")
FIRST_GAP = re.compile(r"^(?:[(（]1[)）]|①|第一空[:：]?)\s*")
SECOND_GAP = re.compile(r"\n|[(（]2[)）]|②")
NUMBERED_GAPS = re.compile(r"[(（]1[)）]|①|第一空|1[.、)]\D")
BETWEEN_GAPS = r"\n", r"\t|\s{2,}|\u3000", r"\|+|#{2,}", "[;；]", "[,，、]", r"\s", "/|和"
BETWEEN_SPELLINGS = (
    r"\s*[(（]或者?\s*(.+)[)）]$|\s+(?:或者?|or)\s+|(?<=[0-9a-zA-Z)])或者?(?=[0-9a-zA-Z(])|(?<!\|)\|(?!\|)"
)

# Sheets.

COLUMNS = {
    "stem": "大题题干|题干(?:内容)?|题目(?:内容|名称|描述|标题|题干)?|试题(?:内容|题干|题目)?|问题|题面|questions?(?:text)?|stem|prompt",
    "key": "(?:正确|参考|标准|试题|题目)?答案|正确选项|(?:correct|right)?answers?|correct(?:option)?|key",
    "gap": "(?:正确)?答案[1-9]|第[一二三四五六1-9]空(?:答案)?|填?空[1-9]|blank[1-9]",
    "wrong": "(?:错误(?:答案|选项)|干扰项|(?:wrong|incorrect)(?:answer)?|distractor)[1-9A-J]?",
    "options": "(?:备选|可选|试题|题目|答案)?选项(?:内容|列表)?|可选项|备选答案|options|choices",
    "why": "(?:答案|试题|题目)?(?:解析|解释|详解)|explanation|feedback",
    "type": "题型|(?:题目|试题)?类型|(?:question)?type|kind",
    "points": "分值|(?:建议)?分数|points?|marks?|score",
    "difficulty": "(?:试题|题目)?难度(?:系数|等级)?|难易程?度|difficulty",
    "tags": "知识点|标签|考点|章节|目录|tags?|chapter|topic",
    "number": "题号|序号|编号|no\\.?|number|id|#",
    "part": "小题题干",
    "code": "代码|code",
}
OPTION_COLUMN = re.compile(
    r"(?i)(?:选项|答案|option|choice|answer)?([A-J])(?:选?项)?|(?:选项|option|choice)([1-9一二三四五六])"
)


def type_of(text: str) -> str:
    return next((name for name, pattern in TYPES.items() if re.search(pattern, text, re.I)), "")


def truth(text: str) -> bool | None:
    """What a word or sign says, if it says true or false."""
    word = text.strip(" \t。.()[]")
    return bool(re.fullmatch(_YES, word)) if re.fullmatch(TRUTH, word) else None


def starts_with_key(text: str) -> bool:
    label = LABEL.match(text)
    return bool(label and label["key"])


class Number(NamedTuple):
    style: str
    """dot, bracket, named, circled or bare; or, of a compound number such as 2-1, its first part: `2-`."""
    value: int
    end: int
    """Where the line's text begins."""

    @property
    def is_compound(self) -> bool:
        return self.style[0].isdigit()


def number_of(text: str) -> Number | None:
    """The number that starts a line."""
    found = NUMBER.match(text)
    if not found:
        return None
    if found["circled"]:
        return Number("circled", ord(found["circled"]) - ord("①") + 1, found.end())
    style = found["compound"] or ("dot" if found["n2"] else "named" if found["n4"] else "bracket")
    return Number(style, int(found["n1"] or found["n2"] or found["n3"] or found["n4"]), found.end())
