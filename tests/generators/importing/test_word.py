import io
import shutil
import subprocess
import zipfile

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm
from PIL import Image

from graders.errors import Invalid
from graders.tables import limits

W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'

PAPER = r"""
# Strength of Materials

1.  A bar carries $\sigma_x = \frac{P}{\sqrt{A}}$ over 10^3^ mm^2^. Which is **not** so?

    ![](0.png){width=40mm}

    (a) $\int_0^L x\,dx$
    (b) $\sin\theta$
    (c) CO~2~
    (d) कोई नहीं

    Ans. (b)

    Sol. Since $\begin{bmatrix}1&2\\3&4\end{bmatrix}$ is regular.

2.  Consider:

    1.  It bends.
    2.  It twists.
    3.  It breaks.

    | Load | Span |
    |------|------|
    | 5 kN | 2 m  |

    (a) ![](1.png)
    (b) ![](2.png)

3.  Find the stress in MPa.

# Answer key

| Q | Key        |
|---|------------|
| 2 | A          |
| 3 | 1.5 to 1.6 |
"""


def png(shade=0):
    Image.new("L", (60, 30), shade).save(content := io.BytesIO(), "PNG")
    return content


@pytest.mark.parametrize("program", ["pandoc", "soffice"])
def test_a_paper_written_by_another_program(read, tmp_path, program):
    if not shutil.which("pandoc") or not shutil.which(program):
        pytest.skip(f"{program} is not installed")
    for n in range(3):
        (tmp_path / f"{n}.png").write_bytes(png(n * 80).getvalue())
    (tmp_path / "a.md").write_text(PAPER, encoding="utf-8")
    subprocess.run(["pandoc", "a.md", "-o", "a.docx"], cwd=tmp_path, check=True)
    if program == "soffice":
        profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
        command = [program, profile, "--convert-to", "docx", "--outdir", "again", "a.docx"]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
        (tmp_path / "again/a.docx").replace(tmp_path / "a.docx")
    first, second, third = found = read(tmp_path / "a.docx")
    assert [(x.status, x.key) for x in found] == [("new", k) for k in ("B", "A", "1.5 to 1.6")]
    assert first.text == "A bar carries σ_x = P/√A over 10³ mm². Which is not so?"
    assert "**not**" in first.question.text
    assert [x.replace(" ", "") for x in first.options] == ["∫₀^Lxdx", "sinθ", "CO₂", "कोईनहीं"]
    assert r"\begin{matrix}1 & 2 \\ 3 & 4\end{matrix}" in first.solution
    assert 'width="151.2"' in first.question.figure  # 40 mm
    assert second.text.startswith("Consider: 1. It bends. 2. It twists. 3. It breaks. Load | Span")
    assert len(set(second.question.parts[0].option_figures)) == 2
    assert third.id.startswith("strength.")


def document(tmp_path, fill):
    made = docx.Document()
    fill(made)
    made.save(tmp_path / "a.docx")
    return tmp_path / "a.docx"


def add_table(made, rows):
    table = made.add_table(len(rows), max(map(len, rows)))
    for row, texts in zip(table.rows, rows, strict=True):
        if len(texts) < len(row.cells):
            row.cells[1].merge(row.cells[-1])
        for cell, text in zip(row.cells, texts, strict=False):
            cell.text = text
    made.add_paragraph()


@pytest.mark.parametrize(
    "rows",
    [
        [
            ["Question", "Which?"],
            ["Type", "multiple_choice"],
            ["Option", "2", "incorrect"],
            ["Option", "1", "correct"],
            ["Solution", "Because."],
            ["Marks", "4", "1"],
        ],
        [
            ["Question", "Which?"],
            ["Type", "multiple_choice"],
            ["Option 1", "2"],
            ["Option 2", "1"],
            ["Answer", "2"],
            ["Solution", "Because."],
            ["Positive Marks", "4"],
            ["Negative Marks", "1"],
        ],
        [
            ["No.", "Question", "A", "B", "Key", "Solution", "Marks"],
            ["1", "Which?", "2", "1", "B", "Because.", "4"],
        ],
        [["Q.1", "Which? [4 marks]"], ["(A)", "2"], ["(B)", "1"], ["Ans: B", "Sol. Because."]],
    ],
)
def test_table_layouts(read, tmp_path, rows):
    (one,) = read(document(tmp_path, lambda made: add_table(made, rows)))
    assert (one.text, one.options, one.key, one.solution) == ("Which?", ["2", "1"], "B", "Because.")
    assert "marks: 4" in one.source


def test_line_breaks_symbols_cropping_and_options_in_a_table(read, tmp_path):
    def fill(made):
        paragraph = made.add_paragraph("1. Is ")
        paragraph.add_run("s").font.name = "Symbol"
        paragraph.add_run("max").font.subscript = True
        paragraph._p.append(parse_xml(f'<w:r {W}><w:sym w:font="Symbol" w:char="F0B3"/></w:r>'))
        paragraph.add_run("0?\n(a) Yes\n(b) No\nAns: a")
        made.add_paragraph("2. Which?")
        picture = made.add_picture(png(), width=Mm(30))._inline.graphic.graphicData.pic
        picture.blipFill.insert(1, parse_xml(f'<a:srcRect {nsdecls("a")} r="50000"/>'))
        add_table(made, [["(a) w", "(b) x"], ["(c) y", "(d) z"]])
        made.add_paragraph("Ans: d")

    first, second = read(document(tmp_path, fill))
    assert (first.question.text, first.options) == (r"Is $σ_{\mathrm{max}}$≥0?", ["Yes", "No"])
    assert (second.options, second.key) == (list("wxyz"), "D")
    assert Image.open(io.BytesIO(list(second.files.values())[1])).size == (30, 30)


@pytest.mark.parametrize(
    ("run", "cause"),
    [
        ('<w:object><o:OLEObject xmlns:o="o" ProgID="Equation.DSMT4"/></w:object>', "MathType"),
        ("<w:pict><w:txbxContent><w:t>5 kN</w:t></w:txbxContent></w:pict>", 'text box ("5 kN")'),
        ("<w:rPr><w:strike/></w:rPr><w:t>not</w:t>", "struck-out"),
        ('<w:rPr><w:rFonts w:ascii="Kruti Dev 010"/></w:rPr><w:t>iz</w:t>', "Kruti Dev"),
        ('<w:footnoteReference w:id="1"/>', "footnote"),
    ],
)
def test_a_question_that_lost_something_is_held(read, tmp_path, run, cause):
    def fill(made):
        made.add_paragraph("7. Which?")._p.append(parse_xml(f"<w:r {W}>{run}</w:r>"))
        made.add_paragraph("(a) x (b) y\nAns: a")

    (one,) = read(document(tmp_path, fill))
    assert (one.status, one.number) == ("held", "7")
    assert cause in one.why


def test_macros_and_oversized_archives_are_refused(read, tmp_path, monkeypatch):
    path = document(tmp_path, lambda made: made.add_paragraph("1. Explain creep."))
    for limit in ("QUESTION_UNPACKED_BYTES", "QUESTION_TEXT_BYTES", "ARCHIVE_PARTS"):
        with monkeypatch.context() as patch, pytest.raises(Invalid, match="past the limit of 3 "):
            patch.setattr(limits, limit, 3)
            read(path)
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("word/vbaProject.bin", "")
    with pytest.raises(Invalid, match="holds macros"):
        read(path)
