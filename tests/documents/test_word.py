"""Word's XML, written by hand: each element is read as Word shows it, or leaves a sign."""

from pathlib import Path
from zipfile import ZipFile

import pytest

from quizzer import QuizzerError
from quizzer.documents.lines import FORMULA, HIDDEN, PICTURE, STRUCK, UNKNOWN
from quizzer.documents.source import Source
from quizzer.documents.word import read_word

W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'


def saved(body, **parts):
    with ZipFile("d.docx", "w") as archive:
        archive.writestr("word/document.xml", f"<w:document {W}><w:body>{body}</w:body></w:document>")
        for name, content in parts.items():
            archive.writestr(f"word/{name}.xml", f"<w:{name} {W}>{content}</w:{name}>")
    return Path("d.docx")


def lines(body, **parts):
    return [line for line in read_word(Source.read(saved(body, **parts))) if line.text]


def run(text, look=""):
    return f"<w:r><w:rPr>{look}</w:rPr><w:t>{text}</w:t></w:r>"


def paragraph(*runs, settings=""):
    return f"<w:p><w:pPr>{settings}</w:pPr>{''.join(runs)}</w:p>"


def field(code, result=""):
    begin, separate, end = (f'<w:r><w:fldChar w:fldCharType="{one}"/></w:r>' for one in ("begin", "separate", "end"))
    return f"{begin}<w:r><w:instrText>{code}</w:instrText></w:r>{result and separate + result}{end}"


RED = '<w:color w:val="FF0000"/>'
LINK = '<w:color w:val="0000FF"/><w:u w:val="single"/>'


@pytest.mark.parametrize(
    ("xml", "text"),
    [
        (field(r"EQ \f(1,2)"), FORMULA),
        (field(r"eq \o\ac(○,3)"), "③"),
        (field(r"SYMBOL 163 \f Symbol"), UNKNOWN),
        (field("AUTONUM"), UNKNOWN),
        (field(r"= 1 \* GB3", run("①")), "①"),
        (field('HYPERLINK "x"', run("串", LINK)), "串"),
        (f"<w:hyperlink>{run('串', LINK)}</w:hyperlink>", "串"),
        (r'<w:fldSimple w:instr="EQ \r(2,n)"/>', FORMULA),
        ('<w:r><w:sym w:font="Symbol" w:char="F0A3"/></w:r>', "≤"),
        ('<w:r><w:sym w:font="Wingdings" w:char="F0FB"/></w:r>', "×"),
        ('<w:r><w:sym w:font="Symbol" w:char="F0FB"/></w:r>', "⌋"),
        ('<w:r><w:sym w:font="Webdings" w:char="F061"/></w:r>', UNKNOWN),
        (run("Q(n)", '<w:rFonts w:ascii="Symbol"/>'), "Θ(ν)"),
        (run("\ue123"), UNKNOWN),
        (run("不", "<w:vanish/>"), f"不{HIDDEN}"),
        (run("不", '<w:vanish w:val="0"/>'), "不"),
        (run("不", "<w:strike/>"), STRUCK),
        (run("ab", "<w:caps/>"), "AB"),
        (run("n", '<w:position w:val="8"/>'), f"n{UNKNOWN}"),
        (f"<w:r><w:ruby><w:rt>{run('chuàn')}</w:rt><w:rubyBase>{run('串')}</w:rubyBase></w:ruby></w:r>", "串"),
        (f"<w:del><w:r><w:delText>旧</w:delText></w:r></w:del><w:ins>{run('新')}</w:ins>", "新"),
        (f"<w:sdt><w:sdtPr/><w:sdtContent>{run('B')}</w:sdtContent></w:sdt>", "B"),
        (f"<w:sdt><w:sdtPr><w:showingPlcHdr/></w:sdtPr><w:sdtContent>{run('单击')}</w:sdtContent></w:sdt>", UNKNOWN),
        ("<w:r><w:commentReference/></w:r>", UNKNOWN),
        ("<w:r><w:somethingNew/></w:r>", UNKNOWN),
        (f"<w:somethingNew>{run('x')}</w:somethingNew>", UNKNOWN),
        ("<w:bookmarkStart/><w:proofErr/><w:r><w:lastRenderedPageBreak/></w:r>", ""),
    ],
)
def test_an_element_is_read_as_shown_or_leaves_a_sign(xml, text):
    (line,) = lines(paragraph(run("["), xml, run("]")))
    assert line.text == f"[{text}]" and not any(line.marks)


LEVELS = """<w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/></w:lvl>
    <w:lvl w:ilvl="1"><w:numFmt w:val="upperLetter"/><w:pStyle w:val="Option"/><w:lvlText w:val="%2."/></w:lvl>"""
NUMBERING = f"""<w:abstractNum w:abstractNumId="1"><w:styleLink w:val="Paper"/>{LEVELS}</w:abstractNum>
    <w:abstractNum w:abstractNumId="2"><w:numStyleLink w:val="Paper"/></w:abstractNum>
    <w:num w:numId="1"><w:abstractNumId w:val="2"/></w:num>"""
NUMBERED = '<w:numPr><w:numId w:val="1"/></w:numPr>'


def test_numbers_through_a_list_style_and_past_deleted_paragraphs():
    deleted = f"{NUMBERED}<w:rPr><w:del/></w:rPr>"
    body = [
        paragraph(run("甲"), settings=NUMBERED),
        paragraph(run("选项"), settings='<w:pStyle w:val="Option"/>'),
        paragraph("<w:del/>", settings=deleted),
        paragraph(run("乙"), settings=deleted),
        paragraph(run("丙"), settings=NUMBERED),
        f"<w:tbl><w:tr><w:trPr><w:del/></w:trPr><w:tc>{paragraph(run('丁'))}</w:tc></w:tr></w:tbl>",
    ]
    styles = f'<w:style w:styleId="Option"><w:pPr>{NUMBERED}</w:pPr></w:style>'
    read = lines("".join(body), numbering=NUMBERING, styles=styles)
    assert [line.text for line in read] == ["1. 甲", "A. 选项", "2. 乙丙"]


def test_a_text_box_is_set_aside_once():
    box = f"<w:txbxContent>{paragraph(run('框内'))}</w:txbxContent>"
    read = lines(paragraph(run("外"), f"<w:r><w:AlternateContent>{box}{box}</w:AlternateContent></w:r>"))
    assert [(line.text, line.style) for line in read] == [(f"外{PICTURE}", ""), ("框内", "aside")]


def test_an_embedded_body_is_named():
    with pytest.raises(QuizzerError, match="embedded page"):
        lines("<w:altChunk/>")
