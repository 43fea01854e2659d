"""Word, on A4, with Chinese fonts named on every style."""

from collections.abc import Sequence
from datetime import UTC, datetime
from io import BytesIO
from typing import IO

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from quizzer.export.job import Job
from quizzer.export.markup import xml
from quizzer.export.sheets import FILLS, folded, has_blanks, matrix, sheets
from quizzer.questions.blocks import Block, Code, Grid, Para, Table
from quizzer.questions.layout import width

_SERIF, _SANS, _MONO = ("Times New Roman", "SimSun"), ("Times New Roman", "SimHei"), ("Courier New", "SimSun")
_STYLES = {
    # name: fonts, size, space before and after, indent in mm, centred
    "Normal": (_SERIF, 10.5, 0, 3, 0, False),
    "PaperTitle": (_SANS, 16, 12, 6, 0, True),
    "PaperLine": (_SERIF, 10.5, 0, 10, 0, True),
    "Question": (_SERIF, 10.5, 10, 3, 5, False),
    "Inside": (_SERIF, 10.5, 0, 3, 5, False),
    "Note": (_SERIF, 9.5, 0, 3, 5, False),
    "Answer": (_SANS, 10.5, 0, 3, 5, False),
    "Code": (_MONO, 9.5, 0, 3, 5, False),
    "Cell": (_SERIF, 9.5, 1, 1, 0, False),
    "GridCell": (_MONO, 9.5, 1, 1, 0, True),
    "Ruler": (_MONO, 8, 0, 0, 0, True),
    "Gap": (_SERIF, 4, 0, 0, 0, False),
}
_TEXT_WIDTH = 9500  # twentieths of a point, inside the margins and the indent
_BORDERS = "".join(
    f'<w:{side} w:val="single" w:sz="4" w:color="888888"/>' for side in ("top", "left", "bottom", "right")
)


def write(job: Job, stream: IO[bytes]) -> None:
    document = _document(job.title)
    section = document.sections[0]
    end = document.element.body[-1]  # the section's properties, which stay last
    for sheet in sheets(job):
        if sheet.new_page:
            section = document.add_section()
            end = document.element.body[-1]
        if sheet.footer or (sheet.new_page and job.paper_count > 1):
            section.footer.is_linked_to_previous = False
            section.footer.paragraphs[0].text, section.footer.paragraphs[0].style = sheet.footer, "PaperLine"
        parts = [_paragraph(sheet.title, "PaperTitle", True)]
        parts += [_paragraph(line, "PaperLine", True) for line in sheet.lines]
        for item in sheet.items:
            blocks = list(folded(item))
            for k, block in enumerate(blocks):
                parts.append(_block(block, first=k == 0, keep=not sheet.answers and k + 1 < len(blocks)))
        for part in parts:
            for element in list(parse_xml(f"<w:body {nsdecls('w')}>{part}</w:body>")):
                end.addprevious(element)
    package = BytesIO()  # python-docx leaves its zip open if a write fails, and that complains at exit
    document.save(package)
    stream.write(package.getvalue())


def _document(title: str) -> Document:
    document = docx.Document()
    section = document.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = Mm(18)
    properties = document.core_properties
    properties.title, properties.author, properties.comments = title[:255], "", ""
    properties.created = properties.modified = datetime(2000, 1, 1, tzinfo=UTC)
    for name, ((latin, chinese), size, before, after, indent, centred) in _STYLES.items():
        style = document.styles[name] if name == "Normal" else document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        fonts = f'w:ascii="{latin}" w:hAnsi="{latin}" w:eastAsia="{chinese}"'
        style.element.append(
            parse_xml(f'<w:rPr {nsdecls("w")}><w:rFonts {fonts}/><w:lang w:val="en-GB" w:eastAsia="zh-CN"/></w:rPr>')
        )
        style.font.size, style.font.bold = Pt(size), name in ("PaperTitle", "Answer")
        style.font.color.rgb = RGBColor(0x50, 0x50, 0x50) if name in ("Note", "Ruler") else RGBColor(0, 0, 0)
        layout = style.paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1.0
        layout.left_indent, layout.first_line_indent = Mm(indent), Mm(-indent if name == "Question" else 0)
        layout.alignment, layout.keep_together = WD_ALIGN_PARAGRAPH.CENTER if centred else None, True
    # The template's theme would have Word pick Japanese glyphs.
    for fonts_element in document.styles.element.xpath(".//w:rFonts"):
        for attribute in [name for name in fonts_element.attrib if "theme" in name.lower()]:
            del fonts_element.attrib[attribute]
    for language in document.settings.element.xpath("w:themeFontLang") + document.styles.element.xpath(".//w:lang"):
        language.set(qn("w:eastAsia"), "zh-CN")
    return document


def _paragraph(text: str, style: str, keep: bool) -> str:
    lines = "<w:br/>".join(f'<w:t xml:space="preserve">{xml(line)}</w:t>' for line in text.expandtabs(4).split("\n"))
    run = f"<w:r>{lines}</w:r>" if text else ""
    keep_next = "<w:keepNext/>" if keep else ""
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{keep_next}</w:pPr>{run}</w:p>'


def _block(block: Block, first: bool, keep: bool) -> str:
    if isinstance(block, Para):
        style = "Question" if first else {"note": "Note", "answer": "Answer"}.get(block.style, "Inside")
        return _paragraph(block.text, style, keep or first)
    if isinstance(block, Code):
        return _paragraph(block.text, "Code", keep)
    return (_text_table(block) if isinstance(block, Table) else _grid(block)) + _paragraph("", "Gap", keep)


def _text_table(table: Table) -> str:
    rows = (table.head, *table.rows)
    widths = [300 + 105 * min(max(map(width, column)), 60) for column in zip(*rows, strict=True)]
    cells = [[(text, "Cell", True, "" if k else "EEEEEE") for text in row] for k, row in enumerate(rows)]
    return _table(cells, widths, height=0, margin=80, keep=len(rows) < 16)


def _grid(grid: Grid) -> str:
    rows = matrix(grid)
    widths = [
        max(420 if has_blanks(grid) else 370, 120 * max(width(text) for text, _ in column))
        for column in zip(*rows, strict=True)
    ]
    widths[0] += 120
    cells = [
        [
            (text, "Ruler" if mark == "r" else "GridCell", mark not in ("", "r"), FILLS.get(mark, ""))
            for text, mark in row
        ]
        for row in rows
    ]
    return _table(cells, widths, height=360 if has_blanks(grid) else 0, margin=0, keep=True)


def _table(
    rows: Sequence[Sequence[tuple[str, str, bool, str]]], widths: list[int], height: int, margin: int, keep: bool
) -> str:
    """Each cell is its text, its style, whether it is boxed, and its fill. Written as XML: python-docx is slow here."""
    cap = next(cap for cap in range(_TEXT_WIDTH, 0, -20) if sum(min(one, cap) for one in widths) <= _TEXT_WIDTH)
    widths = [min(one, cap) for one in widths]  # only the widest give way, so that no number is broken
    margins = "".join(f'<w:{side} w:w="{margin}" w:type="dxa"/>' for side in ("left", "right"))
    parts = [
        f'<w:tbl><w:tblPr><w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblInd w:w="284" w:type="dxa"/>'
        f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr><w:tblGrid>',
        *(f'<w:gridCol w:w="{one}"/>' for one in widths),
        "</w:tblGrid>",
    ]
    for row in rows:
        parts.append(f'<w:tr><w:trPr><w:cantSplit/><w:trHeight w:val="{height}"/></w:trPr>')
        for (text, style, boxed, fill), one in zip(row, widths, strict=True):
            borders = f"<w:tcBorders>{_BORDERS}</w:tcBorders>" if boxed else ""
            shade = f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>' if fill else ""
            properties = f'<w:tcW w:w="{one}" w:type="dxa"/>{borders}{shade}<w:vAlign w:val="center"/>'
            parts.append(f"<w:tc><w:tcPr>{properties}</w:tcPr>{_paragraph(text, style, keep)}</w:tc>")
        parts.append("</w:tr>")
    return "".join([*parts, "</w:tbl>"])
