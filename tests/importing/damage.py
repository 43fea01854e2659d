"""Collections of papers whose keys are known, and the slips that a teacher's editing leaves in them.

Sections often have the same number of questions, so that a list on the wrong section would seem to fit.
"""

from dataclasses import dataclass, field

NUMERALS = "一二三四五六"
TYPES = ["单项选择题", "判断题", "填空题", "简答题"]


@dataclass
class Item:
    number: int
    lines: list


@dataclass
class Part:
    """A section's questions, or its keys."""

    heading: str
    items: list
    keys: "Part | None" = None


@dataclass
class Paper:
    title: str
    parts: list = field(default_factory=list)


class Collection:
    def __init__(self, rng):
        self.rng, self.truth, self.slips = rng, {}, []
        self.layout = rng.choice(["at the end", "after each paper", "in another file", "under each heading"])
        self.questions, self.keys = [], []
        title, size = rng.choice(["数据结构试卷（{}）", "第{}章 练习", "期末考试试题"]), rng.randint(2, 7)
        counts_through, keys_have_headings = rng.random() < 0.25, rng.random() < 0.85
        for paper in NUMERALS[: rng.randint(1, 4)]:
            asked, listed, number = Paper(title.format(paper)), Paper(title.format(paper) + "参考答案"), 0
            for ordinal, type_ in zip(NUMERALS, [one for one in TYPES if rng.random() < 0.8], strict=False):
                first = number + 1 if counts_through else 1
                number = first + (size if rng.random() < 0.8 else rng.randint(2, 9)) - 1
                made = [(k, *self.question(type_)) for k in range(first, number + 1)]
                asked.parts.append(Part(f"{ordinal}、{type_}", [Item(k, lines) for k, lines, _ in made]))
                if type_ != "简答题":
                    heading = f"{ordinal}、{type_}" * keys_have_headings
                    listed.parts.append(Part(heading, [Item(k, [key]) for k, _, key in made]))
                    asked.parts[-1].keys = listed.parts[-1]
            self.questions.append(asked)
            self.keys.append(listed)

    def question(self, type_):
        """Its lines and its key. The stem holds a name by which it can be looked up."""
        name = f"q{len(self.truth)}x"
        key = self.rng.choice(
            {"单项选择题": "ABCD", "判断题": "√×"}.get(type_) or ["空串", "7", "n-1", "字符", "0.5", "12"]
        )
        self.truth[name] = {"单项选择题": f"4:{key}", "判断题": key == "√", "填空题": key}.get(type_)
        lines = {
            "单项选择题": [f"串 {name} 的性质是（ ）。", "A. 甲  B. 乙  C. 丙  D. 丁"],
            "判断题": [f"串 {name} 是回文。（ ）"],
            "填空题": [f"串 {name} 叫作____。"],
            "简答题": [f"简述串 {name} 的特点。"],
        }
        return lines[type_], key

    def slip(self):
        rng, side = self.rng, self.rng.choice([self.questions, self.keys])
        paper = rng.choice(side)
        part = rng.choice(paper.parts or [Part("", [])])
        items, at = part.items, rng.randrange(len(part.items) or 1)
        how = rng.choice(SLIPS)
        if how == "lose a title":
            paper.title = ""
        elif how == "mistype a title" and self._first_time(how):
            paper.title = "".join(rng.choice(NUMERALS) if char in NUMERALS else char for char in paper.title)
        elif how == "lose a heading":
            part.heading = ""
        elif how == "mistype a heading":
            part.heading = rng.choice(
                [part.heading[:-1] + "殖", rng.choice(NUMERALS) + part.heading[1:], part.heading[2:]]
            )
        elif how == "lose a section" and items and self._first_time(how):
            paper.parts.remove(part)
        elif how == "mistype a number" and items:
            items[at].number = max(items[at].number + rng.choice([-2, -1, 1]), 1)
        elif how == "run two together" and side is self.questions and at and self._first_time("cut or add"):
            joined = items.pop(at)
            items[at - 1].lines = [
                *items[at - 1].lines[:-1],
                f"{items[at - 1].lines[-1]} {joined.number}. {joined.lines[0]}",
                *joined.lines[1:],
            ]
        elif how in ("cut", "add") and items and self._first_time("cut or add"):
            self._cut_or_add(part, at, how, side is self.questions)

    def _first_time(self, how):
        """Two of some slips can undo each other, and leave a sound file that merely says something else."""
        self.slips.append(how)
        return self.slips.count(how) == 1

    def _cut_or_add(self, part, at, how, is_question):
        items, first = part.items, part.items[0].number
        if how == "cut":
            del items[at]
        else:
            type_ = next((one for one in TYPES if one[:2] in part.heading), "判断题")
            items.insert(at, Item(items[at].number, self.question(type_)[0] if is_question else items[at - 1].lines))
        for k, item in enumerate(items if self.rng.random() < 0.6 else (), first):
            item.number = k

    def _key_lines(self, part):
        numbers, keys = [str(one.number) for one in part.items], [one.lines[0] for one in part.items]
        pairs = [f"{number}. {key}" for number, key in zip(numbers, keys, strict=True)]
        table = ["\t".join(["题号", *numbers]), "\t".join(["答案", *keys])]
        if not keys or self.layout == "under each heading":
            return table if keys else []
        ranged = [[f"{numbers[0]}-{numbers[-1]} {''.join(keys)}"]] * all(key in "ABCD" for key in keys)
        return self.rng.choice([pairs, ["  ".join(pairs)], table, *ranged])

    def files(self):
        asked, listed = [], []
        for paper, keys in zip(self.questions, self.keys, strict=True):
            asked.append(paper.title)
            for part in paper.parts:
                asked.append(part.heading)
                if self.layout == "under each heading" and any(one is part.keys for one in keys.parts):
                    asked += self._key_lines(part.keys)
                asked += [line for one in part.items for line in (f"{one.number}. {one.lines[0]}", *one.lines[1:])]
            if self.layout != "under each heading":
                lines = [keys.title, *(line for part in keys.parts for line in (part.heading, *self._key_lines(part)))]
                (asked if self.layout == "after each paper" else listed).extend(lines)
        texts = [asked, listed] if self.layout == "in another file" else [asked + listed]
        return ["\n".join(filter(None, lines)) + "\n" for lines in texts]


SLIPS = [
    *("lose a title", "mistype a title", "lose a heading", "mistype a heading", "lose a section"),
    *("mistype a number", "run two together", "cut", "cut", "add"),
]
