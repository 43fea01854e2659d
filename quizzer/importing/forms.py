"""The forms in which teachers write each part of a question. To take a new one, add it here.

Patterns are matched against `Line.flat`, in which full-width signs and 【】 are ASCII.
"""

import re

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


_KEY = "(?:正确|参考|标准|本题)?答 ?案[是为]?|正确选项|(?i:(?:correct |right )?answers?|ans|key)"
_WHY = "(?:答案|试题|题目|参考)?(?:解 ?析|详解|解释)|(?i:explanation|solution|feedback|rationale)"
_LABELS = {
    "mine": _label("(?:我的|你的|您的|学生|考生)(?:答案|作答|选择)|(?i:(?:your|my) answer)"),
    "key": _label(_KEY) + rf"|^答:|^(?:正确|参考)?答案[是为]?\s{{0,2}}(?=(?:{LETTERS}|{TRUTH})[。.]?$)",
    "why": _label(_WHY) + "|^" + _label("分析|解答?|说明"),
    "tags": _label("知识点|考点|标签|所属章节|(?i:tags?)"),
    "difficulty": _label("难度(?:系数|等级)?|难易(?:程?度)?|(?i:difficulty)"),
    "points": _label("分值|分数") + "|^" + _label("(?i:points|marks)"),
    "type": _label("题型|题目类型"),
    "other": _label("(?:本题)?得分|章节|题号"),
}
LABEL = re.compile("|".join(f"(?P<{name}>{pattern})" for name, pattern in _LABELS.items()))

NUMBER = re.compile(
    r"""(?x)(?:
      (?P<compound>[0-9]{1,2}[-.](?=[0-9]{1,3}(?:[.、]?\s|[.、]?[^\x00-\x7f]|[.、]?$)))(?P<n1>[0-9]{1,3})[.、]?
    | (?P<n2>[0-9]{1,5})\ ?(?P<dot>[.、,:](?![0-9])|[.、]|(?=\ ?[(\[]\ ?(?:[单多]选|判断|填空)))
    | (?P<bracket>[(\[])?\ ?(?P<n3>[0-9]{1,5})\ ?[)\]][.、]?
    | (?P<named>第\ ?|(?:题目?|试题|问题|例|Q|Question)\ ?)(?P<n4>[0-9]{1,5})(?:\ ?题|(?![0-9]|\ ?[个位趟次章节步行]))\ ?[.、:)]?
    | (?P<circled>[①-⑳])
    )\s*"""
)
STEM_LABEL = re.compile(_label("题目|题干|问题|Q|Question") + r"\s*")
SECTION = re.compile(
    rf"(?i)(?P<ordinal>\(?{_HANZI_NUMBER}(?:\)|\s?[、.:]|\s)|第\s?(?:{_HANZI_NUMBER}|[0-9]{{1,2}})\s?(?:部分|大题|[章节讲])[、.:]?"
    r"|(?:part|section|chapter) \w{{1,4}}[.:]?|[IVX]{{1,4}}[.、])?\s*"
    rf"(?P<typed>(?:[0-9][0-9.]{{0,6}}[、.]?\s*)?\[?{_TYPE}\]?(?:部分)?(?=$|[\s(\[:,。.]))?"
)
INSTRUCTIONS = re.compile(
    r"(?i)\[?(?:注意事项|注意|(?:考试|答题|考生|试卷)?(?:说明|须知|要求)|目录|instructions?|contents)\]?:?"
)
KEY_HEADING = re.compile(
    r"(?i)(?:.{0,30}?)(?:答\s*案(?:[与及和]?(?:解析|详解|评分标准|评分细则)|速查|汇总|部分|如下|表)?|answer keys?|answers|^key)"
    r"\s?(?:\([^()]{0,12}\))?[\]:\-=* ]*"
)
NOISE = re.compile(
    r"""(?xi)[-=*~—─━·.\s]{3,} | [0-9.]+\ ?分 | 第\ ?[0-9]+\ ?页.{0,12} | page\ [0-9]+.{0,8} | -\ ?[0-9]+\ ?-
    | (?:得\s*分|评卷人|阅卷人|\s)+ | (?:[0-9]+[.、]\s*)?(?:您的|你的)?(?:姓\s*名|学\s*号|班\s*级|name|class)\ ?(?:[:_*\[].{0,120})?"""
)

OPTION = re.compile(r"(?P<open>[(\[])?(?P<letter>[A-Ja-j])(?(open)(?P<close>[)\]])[.、]?|\s?(?P<sign>[.、):]))\s*")
LOOSE_OPTION = re.compile(r"(?P<letter>[A-J])(?:\s+|(?=[^\x00-\x7f]))")
BULLET = re.compile(r"(?:[-*+•·●○◯◦□☐■]\s+|[•●○◯□☐])(?:\[ \]\s*)?|(?:>\s?)+")
TICK = re.compile(
    r"\s*[(\[]\s?(?:正确答案|正确选项|答案|√|✓|✔|(?i:correct(?: answer)?))\s?[)\]]\s*$|(?<=\S)\s*[√✓✔✅]$|^\[[xX]\]\s*"
)

BRACKET = re.compile(r"\((?P<round>[^()]{0,40})\)|\[(?P<square>[^\[\]]{0,40})\]|(?<!_)_+(?P<ruled>[^_]{1,40})_+")
EMPTY_BRACKET = re.compile(r"(?<![A-Za-z0-9_])\([\s_]*\)|\([\s_]+\)|(?<![\w\]])\[\s+\]")
GAP = re.compile(rf"{EMPTY_BRACKET.pattern}|_{{2,}}")
ASKS = re.compile(
    rf"{GAP.pattern}|\(\s*(?:{LETTERS}|{TRUTH})\s*\)\W{{0,2}}$|\(\s+(?:{LETTERS}|{TRUTH})\s+\)|[(\[]{_TYPE}[,)\]]"
)
TAG = re.compile(
    rf"(?i)[(\[]\s?(?:(?P<type>{_TYPE})[, ]{{0,2}})?(?:(?:本题|分值:?)?\s?{_POINTS})?\s?[)\]](?<![(\[][)\]])(?<! [)\]])(?:\s?\*$)?"
)
STARS = re.compile(r"^(\*{1,5})\s|[(\[]?(★{1,5})☆{0,4}[)\]]?")
EACH = re.compile(rf"(?i)每个?小?(?P<unit>[题空])\s?{_POINTS}|{_POINTS.replace('<points>', '<each>')} each")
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
NO_ANSWER = re.compile(r"(?i)\(?(?:略|暂无|待定|见.{0,12}|言之.*|[-—?/]*|n/a)\)?[。.]?")
CONCLUSION = re.compile(
    rf"(?:(?:故|所以|因此|本题|答案)[,应]?选择?|答案[是为])\s?(?P<letters>{LETTERS})(?=\s?项?(?:[。.]|$))"
)
ANY_ORDER = re.compile(
    r"[(\[]?[^()\[\];,]{0,4}?(?:[顺次]序(?:可以?(?:互换|颠倒|交换|调换)|不限|无关)|不分先后|可互换|(?:in )?any order)[)\]]?"
)

COLUMNS = {
    "stem": "大题题干|题干(?:内容)?|题目(?:内容|名称|描述|标题|题干)?|试题(?:内容|题干|题目)?|问题|题面|questions?(?:text)?|stem|prompt",
    "key": "(?:正确|参考|标准|试题|题目)?答案|正确选项|(?:correct|right)?answers?|correct(?:option)?|key",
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
OPTION_COLUMN = re.compile(r"(?i)(?:选项|答案|option|choice|answer)?([A-J])(?:选?项)?|(?:选项|option|choice)([1-9])")


def type_of(text: str) -> str:
    return next((name for name, pattern in TYPES.items() if re.search(pattern, text, re.I)), "")


def truth(text: str) -> bool | None:
    """What a word or sign says, if it says true or false."""
    word = text.strip(" \t。.()[]")
    return bool(re.fullmatch(_YES, word)) if re.fullmatch(TRUTH, word) else None


def number_of(text: str) -> tuple[str, int, int] | None:
    """The style and the value of the number that starts a line, and where it ends."""
    found = NUMBER.match(text)
    if not found:
        return None
    if found["circled"]:
        return "circled", ord(found["circled"]) - ord("①") + 1, found.end()
    style = found["compound"] or ("dot" if found["n2"] else "named" if found["n4"] else "bracket")
    return style, int(found["n1"] or found["n2"] or found["n3"] or found["n4"]), found.end()
