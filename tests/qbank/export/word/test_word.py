"""Word files, as pandoc and LibreOffice read them."""

import json
import os
import re
import shutil
import subprocess
from base64 import b64encode
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

import docx
import pypdfium2
import pytest
from PIL import Image

import qbank
from generators.question import Cover, Paper, Part, PrintedPart, Question
from graders.items import Item, Rules
from graders.keys import NumberKey, OptionKey, Range
from qbank.export.booklet import Booklet
from qbank.export.word.documents import key_file, paper_file, solutions_file
from qbank.export.word.pictures import picture_of
from qbank.settings import Settings
from qbank.store import StoredTest, open_store

FIGURE = """<svg xmlns="http://www.w3.org/2000/svg" width="50.8mm" height="25.4mm"
 viewBox="0 0 200 100"><path d="M10 50h180" stroke="black"/>
 <text x="80" y="40">σ = 5</text></svg>"""

# A formula, and the TeX that says the same, as pandoc writes it without spaces.
FORMULAS = {
    r"\frac{4P}{\pi d^2}": r"\frac{4P}{\pid^{2}}",
    r"(a+b)^2": "(a+b)^{2}",
    r"\sqrt[3]{x_1^2}": r"\sqrt[3]{x_{1}^{2}}",
    r"\int_0^L x = 2": r"\int_{0}^{L}x=2",
    r"\dot{m}": r"\dot{m}",
    r"5\,\text{kN}": r"5\text{kN}",
    r"\begin{bmatrix}1&2\\3&4\end{bmatrix}": r"\begin{bmatrix}1&2\\3&4\end{bmatrix}",
}
AWKWARD = (r"= 5\%", r"|x| + P(A|B)", r"30^\circ", r"{}^nC_r", r"\lim_{x \to 0} x", r"\sin", "x >")


def run(program, *arguments):
    if not shutil.which(program):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is not on the PATH")
    return subprocess.run([program, *arguments], capture_output=True, check=True).stdout.decode()


def mcq(label, text, options=("10 N", "20 N", "$x$", "a < b"), **fields):
    item = Item(label, "MCQ", OptionKey(("B",)), Fraction(1), options=options, template="t.a")
    return Question("t.a", "mcq", text, (Part("Which?", item),), label=label, **fields)


def number_part(label, within=(), kind="LONG"):
    key = NumberKey((Range(Decimal("9.8"), Decimal("10.2")),))
    return Part("Find it.", Item(label, kind, key, Fraction(2), within=within), "10 kN")


def booklet(*questions):
    cover = Cover("Mock <1> & co\x02", 90, ("Answer **all** questions.",))
    return Booklet(Paper("A", questions), cover, Rules(), Settings("परीक्षा Academy"))


def formulas_in(content):
    Path("read.docx").write_bytes(content)
    found = []

    def collect(node):
        if node.get("t") == "Math":
            found.append(re.sub(r"\s|\\,|\\left|\\right|\\\\(?=\s*\\end)", "", node["c"][1]))
        return node

    json.loads(run("pandoc", "read.docx", "-t", "json"), object_hook=collect)
    return found


@pytest.mark.usefixtures("folder")
def test_pandoc_reads_each_equation_as_the_formula_that_it_was():
    text = " and ".join(f"${source}$" for source in FORMULAS)
    question = mcq("1", text, ("1", "2"), solution="So $$F = ma$$ holds.")
    assert formulas_in(solutions_file(booklet(question))) == [*FORMULAS.values(), "F=ma"]


def test_libreoffice_shows_the_numbers_equations_and_pages_of_the_printed_paper(folder):
    steps = (number_part("9a.i", ("9", "9a")), number_part("9a.ii", ("9", "9a")))
    printed = (PrintedPart("Design it.", 2, "9a"), PrintedPart("Check it.", 1, "9b"))
    parts = (*steps, number_part("9b", ("9",)))
    formulas = ", ".join(f"${source}$" for source in (*FORMULAS, *AWKWARD))
    whole = booklet(
        *(mcq(str(n), f"Stem {n}.", figure=FIGURE) for n in range(1, 6)),
        mcq(
            "7", f"After a gap:\n\n1. One\n2. Two\n\n| P | Q |\n|---|---|\n| 1 | 2 |\n\n{formulas}"
        ),
        Question("t.b", "long", "A shaft.", parts, label="9", printed_parts=printed),
    )
    Path("paper.docx").write_bytes(paper_file(whole))
    Path("key.docx").write_bytes(key_file(whole))
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    run("soffice", profile, "--headless", "--convert-to", "pdf", "paper.docx", "key.docx")
    pages, key = (
        [
            " ".join(page.get_textpage().get_text_bounded().split())
            for page in pypdfium2.PdfDocument(name)
        ]
        for name in ("paper.pdf", "key.pdf")
    )
    text = " ".join(pages)
    assert re.findall(r"Q\.(\d+)", text) == list("1234579")
    assert "".join(re.findall(r"\(([A-Z])\) ", text)) == "ABCD" * 6
    assert "1. One 2. Two" in text
    assert "(a) Design it. [4 marks] (b) Check it. [2 marks]" in text
    assert "¿" not in text and "❑" not in text  # LibreOffice's marks for a broken equation
    assert "Mock <1> & co · Set A" in pages[1] and f"Page 2 of {len(pages)}" in pages[1]
    assert all(page.count("Stem") + page.count("After") == page.count("(D)") for page in pages)
    assert re.search(r"7 MCQ 1 0 B .*Q\.9 .*\(a\) .*\(i\) .*10 kN.*\(ii\) .*\(b\) ", key[0])


def test_numbers_come_from_styles_and_the_paper_holds_no_key():
    content = paper_file(booklet(mcq("1", "A bar.", solution="The secret.")))
    paragraphs = docx.Document(BytesIO(content)).paragraphs[-5:]
    assert [p.style.name for p in paragraphs] == ["Question"] + ["Option"] * 4
    assert [p.text for p in paragraphs[:2]] == ["A bar. Which?\t[1\xa0mark]", "10 N"]
    assert b"secret" not in ZipFile(BytesIO(content)).read("word/document.xml")


def test_options_that_are_drawings_are_lettered_pictures():
    question = mcq("1", "A bar.", ("",) * 4)
    drawn = replace(question.parts[0], option_figures=(FIGURE,) * 4)
    document = docx.Document(BytesIO(paper_file(booklet(replace(question, parts=(drawn,))))))
    options = [p for p in document.paragraphs if p.style.name == "Option"]
    assert [p._p.xpath(".//wp:docPr/@descr") for p in options] == [[f"Option {x}"] for x in "ABCD"]


def test_a_figure_keeps_its_size_and_is_sharp():
    picture = picture_of(FIGURE)
    image = Image.open(BytesIO(picture.content))
    assert (picture.width, picture.height) == pytest.approx((50.8, 25.4), abs=0.2)
    assert image.width >= 2 * 400
    assert (
        image.crop((0, 0, image.width, int(image.height * 0.42))).getextrema()[0] < 50
    )  # the label


def test_a_figure_reads_no_file(folder):
    Image.new("L", (9, 9)).save(black := folder / "black.png")
    svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><image href="{}"/></svg>'
    embedded = f"data:image/png;base64,{b64encode(black.read_bytes()).decode()}"
    darkest = [
        Image.open(BytesIO(picture_of(svg.format(source)).content)).getextrema()[0]
        for source in (embedded, black)
    ]
    assert darkest == [0, 255]


def test_exporting_again_keeps_a_file_that_was_edited(folder):
    with open_store(write=True) as store:
        test = StoredTest("mock", Cover("Mock"), Rules(), sets=("A",))
        store.add_test(test, [Paper("A", (mcq("1", "A bar."),))])
    qbank.export_test("mock", only="word")
    out = folder / "exports/mock"
    edited = docx.Document(out / "paper-A.docx")
    edited.add_paragraph("All the best!")
    edited.save(out / "paper-A.docx")
    qbank.export_test("mock", only="word")
    names = sorted(path.name for path in out.glob("*.docx"))
    assert names == ["edited-paper-A.docx", "key-A.docx", "paper-A.docx", "solutions-A.docx"]
    assert docx.Document(out / names[0]).paragraphs[-1].text == "All the best!"
