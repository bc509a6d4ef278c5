import re
from base64 import b64encode
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from io import BytesIO

import pypdfium2
import pytest
from fontTools.ttLib import TTFont
from PIL import Image

from generators.question import Cover, Paper, Part, Question, Section
from generators.typeset import typeset_faults
from graders.items import Choice, FifthBubble, FollowThrough, Item, Rules, Slip, Source
from graders.keys import NumberKey, OptionKey, Point, PointGroup, PointsKey, Range
from qbank.export.pdf import fonts, press
from qbank.export.pdf import printing as pdf
from qbank.export.pdf.preview import write_preview
from qbank.export.request import ExportRequest
from qbank.files import Batch
from qbank.settings import load_settings
from qbank.store import Amendment, Candidate, Change, StoredTest
from tests.engines import hide_engines, use_engine

FIGURE = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="60mm" height="45mm" viewBox="0 0 60 45">'
    '<path d="M1 1H59V44H1Z" fill="none" stroke="#000" stroke-width=".3"/>'
    '<text x="9" y="20" font-size="4" font-family="qbank Serif">{}</text></svg>'
)
paper, key, solutions = press.write_papers, press.write_keys, press.write_solutions
COVER = Cover("Mock test 1", 180, ("Calculators are allowed.",))


@pytest.fixture(autouse=True, params=["weasyprint", "browser"])
def engine(request, monkeypatch):
    use_engine(monkeypatch, request.param)


def between(low, high):
    return NumberKey((Range(Decimal(low), Decimal(high)),))


def mcq(label, options=("12 kN", "24 kN", "36 kN", "48 kN"), text="A rod is pulled.", **more):
    slips = (Slip("That is half the load.", OptionKey(("A",))),)
    item = Item(str(label), "MCQ", OptionKey(("B",)), Fraction(1), Fraction(1, 3), slips=slips)
    part = Part("The force is", replace(item, options=options, **more))
    return Question("design.x.rod", "mcq", text, (part,), solution="$F = 2P$", label=str(label))


def nat(label, **more):
    item = Item(str(label), "NAT", between("-11.79", "-11.32"), Fraction(2), **more)
    part = Part(r"The tension is \_\_\_\_\_\_\_\_ kN.", item, "−11.56 kN")
    return Question("design.x.band", "nat", "A band holds a drum.", (part,), label=str(label))


def linked(first):
    parts = (mcq(first).parts[0], nat(first + 1).parts[0])
    return Question("design.x.pair", "linked", "A shaft turns.", parts, label=str(first))


def long(label, within=()):
    a, b = (f"{label}.i", f"{label}.ii") if within else (f"{label}a", f"{label}b")
    follows = FollowThrough("2 * t", (("t", 1.0),), (Source(a, "t"),), None)
    first = Item(a, "LONG", between("9.8", "10.2"), Fraction(3), within=(*within, label))
    second = replace(first, label=b, key=between("50", "50"), marks=Fraction(5), follows=follows)
    parts = (Part("Find the torque.", first, "10.0 N·m"), Part("Find the size.", second, "50 mm"))
    return Question("design.x.shaft", "long", "A motor drives a shaft.", parts, label=label)


def written(label, within=()):
    points = tuple(Point(f"Merit {n}") for n in range(1, 7))
    groups = (
        PointGroup("Merits", points, 4, Fraction(3, 2)),
        PointGroup("Sketch", (Point("Hub and key"),), 1, Fraction(2), sketch=True),
    )
    item = Item(label, "WRITTEN", PointsKey(groups), Fraction(8), within=within)
    part = Part("State four merits of a sunk key.", item, "It cannot slip.")
    sketch = FIGURE.format("keyway")
    return Question("design.x.key", "written", "", (part,), solution_figure=sketch, label=label)


def export(kind, folder, questions, *, sets=("A",), amendments=(), jobs=1, cover=COVER, **test):
    stored = StoredTest("mock", cover, sets=sets, seed=987654321, **test)

    def papers():
        return (Paper(name, tuple(questions)) for name in sets)

    with Batch() as batch:
        request = ExportRequest(stored, papers, amendments, folder, batch, jobs)
        return kind(replace(request, settings=load_settings()))


def pages(source):
    document = pypdfium2.PdfDocument(source if isinstance(source, bytes) else source.read_bytes())
    return [" ".join(page.get_textpage().get_text_bounded().split()) for page in document]


def text(kind, folder, questions, **more):
    return " ".join(pages(export(kind, folder, questions, **more).files[0]))


def test_a_paper_has_its_heading_and_every_form(folder):
    Image.new("RGB", (90, 90), "navy").save("logo.png")
    (folder / "qbank.yaml").write_text("institute: Model <b>Institute</b>\nlogo: logo.png")
    questions = [mcq(1, section="Basics"), nat(2), linked(3), mcq(5, type="MSQ"), long("6")]
    cover = replace(COVER, sections=(Section("Basics", "Answer all."),))
    found = text(paper, folder, questions, cover=cover)
    for words in (
        "Model <b>Institute</b> Mock test 1",
        "Time: 3 hours Set A Maximum marks: 15",
        "Calculators are allowed.",
        "Basics Answer all.",
        "Q.1 A rod is pulled. The force is [1] (A) 12 kN (B) 24 kN (C) 36 kN (D) 48 kN",
        "Common data for questions 3 and 4. A shaft turns.",
        "One or more options may be correct.",
        "(b) Find the size.",
        "[5]",
    ):
        assert words in found
    assert found.count("A shaft turns.") == 1


def test_no_question_is_parted_and_every_page_is_named(folder):
    questions = [
        replace(
            mcq(n, (f"first{n}x", "b " * 40, "c", f"last{n}x"), f"stem{n}x " + "word " * 9 * n),
            figure=FIGURE.format(f"figure{n}x"),
        )
        for n in range(1, 11)
    ]
    sheets = pages(export(paper, folder, questions, revision=2).files[0])
    assert len(sheets) > 2
    for number, sheet in enumerate(sheets, 1):
        assert f"Page {number} of {len(sheets)}" in sheet
        assert "Set A · Revision 2" in sheet
        stems = re.findall(r"stem(\d+)x", sheet)
        assert stems == re.findall(r"figure(\d+)x", sheet) == re.findall(r"last(\d+)x", sheet)


@pytest.mark.parametrize(
    ("option", "rows"),
    [
        ("12.5 kN", 1),
        ("$k_t$", 1),
        ("P-1, Q-2, R-3, S-4", 2),  # in one row, the four would run together
        ("the belt slips on the smaller pulley", 2),
        ("word " * 14, 4),
    ],
)
def test_options_share_a_row_when_they_fit(folder, option, rows):
    file = export(paper, folder, [mcq(1, (option,) * 4)]).files[0]
    page = pypdfium2.PdfDocument(file.read_bytes())[0].get_textpage()
    boxes = [page.get_charbox(page.search(f"({x})").get_next()[0]) for x in "ABCD"]
    assert len({round(box[1]) for box in boxes}) == rows
    assert len({round(box[0]) for box in boxes}) == 4 // rows


@pytest.mark.parametrize(
    "shape",
    [
        "x = {}",
        r"x = 1000 + 2000 + 3000 + 4000 + 5000 + \sqrt{{{}}}",
        r"\begin{{aligned}} x &= {} \\ &= 2 \end{{aligned}}",
        r"\frac{{{}}}{{2}}",
    ],
)
def test_the_widest_formula_that_is_allowed_stays_on_the_page(folder, shape):
    sums = (" + ".join([r"12.5 \times M_t"] * n) for n in range(30, 0, -1))
    formulas = (f"$${shape.format(terms)}$$" for terms in sums)
    widest = next(formula for formula in formulas if not typeset_faults(formula))
    assert widest.count("M_t") > 4
    file = export(solutions, folder, [replace(mcq(1), solution=widest)]).files[0]
    page = pypdfium2.PdfDocument(file.read_bytes())[0]
    assert max(item.get_bounds()[2] for item in page.get_objects()) < page.get_width() - 28  # 10 mm


def test_a_papers_file_does_not_depend_on_its_keys(folder):
    question = mcq(1)
    item = replace(question.parts[0].item, key=OptionKey(("D",)), slips=(), dropped=True)
    other = replace(question, template="x", solution="y", parts=(Part("The force is", item, "z"),))
    first = export(paper, folder, [question]).files[0].read_bytes()
    assert export(paper, folder, [other]).files[0].read_bytes() == first
    details = pypdfium2.PdfDocument(first).get_metadata_dict(skip_empty=True)
    assert set(details) <= {"Producer"}


def test_a_footer_keeps_both_ends_of_a_long_title(folder):
    cover = replace(COVER, title="State " + "Assistant Engineer " * 8 + "mock-12")
    assert re.search(r"State [\w ]+…[\w ]+ mock-12 · Set A", text(paper, folder, [], cover=cover))


def test_the_fifth_bubble_is_an_option(folder):
    rules = Rules(fifth_bubble=FifthBubble(Fraction(1, 3), Fraction(1, 10)))
    assert "(D) 48 kN (E) Question not attempted" in text(paper, folder, [mcq(1)], rules=rules)


def bundle():
    questions = [long("1a", ("1",)), written("1b", ("1",)), long("1c", ("1",))]
    return questions, Rules(choices=(Choice(("1a", "1b", "1c"), 2),))


def test_a_bundle_states_its_choice_and_counts_it_in_the_maximum(folder):
    questions, rules = bundle()
    found = text(paper, folder, questions, rules=rules)
    assert "Q.1 Answer any two of the following." in found
    assert "Maximum marks: 16" in found
    assert "(ii) Find the size." in found
    assert "Merit 1" not in found
    assert "keyway" not in found


def with_parts(label, numerals):
    question = long(label, (label[0],))
    first = question.parts[0]
    parts = [
        replace(
            first, prompt=f"Step{n} " + "word " * 30, item=replace(first.item, label=f"{label}.{n}")
        )
        for n in numerals
    ]
    return replace(question, parts=tuple(parts))


NUMERALS = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xiii", "xviii", "xxviii")


def test_a_long_question_breaks_between_parts_so_that_no_page_is_a_third_empty(folder):
    questions = [with_parts(f"{n}a", NUMERALS) for n in range(1, 5)]
    *full, _ = pypdfium2.PdfDocument(export(paper, folder, questions).files[0].read_bytes())
    assert len(full) >= 2
    for page in full:
        lowest_quarter = page.get_textpage().get_text_bounded(bottom=50, top=210)
        assert "word" in lowest_quarter


def test_a_tall_stem_breaks_and_its_figure_stays_with_the_first_part(folder):
    tall = replace(with_parts("2a", ("i", "ii")), text="data " * 250, figure=FIGURE.format("rig"))
    first, second = pages(export(paper, folder, [with_parts("1a", NUMERALS[:9]), tall]).files[0])
    assert "Q.2" in first
    assert "rig" in second.split()
    assert "Stepi " in second


def test_wide_labels_keep_the_indent_of_their_text(folder):
    numerals = ("i", "vii", "viii", "xiii", "xviii", "xxviii")
    file = export(paper, folder, [with_parts("1a", numerals)]).files[0]
    page = pypdfium2.PdfDocument(file.read_bytes())[0].get_textpage()
    lefts = [page.get_charbox(page.search(f"Step{n} ").get_next()[0])[0] for n in numerals]
    assert max(lefts) - min(lefts) < 1


def test_the_marking_scheme(folder):
    questions, rules = bundle()
    found = text(key, folder, questions, rules=rules)
    for words in (
        "Marking scheme",
        "Answer: 10.0 N·m (accept 9.8 to 10.2)",
        "Answer: 50 mm Follows through from (i).",
        "any 4 of these, 1.5 marks each (6 in all)",
        "Sketch: 2 marks",
        "Model answer. It cannot slip.",
        "keyway",
    ):
        assert words in found


def test_a_key_of_65_questions_is_one_page(folder):
    Image.new("RGB", (90, 90)).save("logo.png")
    (folder / "qbank.yaml").write_text("institute: Model Institute\naddress: Town\nlogo: logo.png")
    questions = [(nat if n % 2 else mcq)(n, section=f"Part {n > 10}") for n in range(1, 66)]
    (sheet,) = pages(export(key, folder, questions).files[0])
    assert "64 MCQ 1 −0.33 B 65 NAT 2 0 −11.79 to −11.32" in sheet


@pytest.mark.parametrize(("count", "sheets"), [(150, 1), (700, 3)])
def test_a_long_key_loses_no_question(folder, count, sheets):
    found = pages(export(key, folder, [mcq(n + 1) for n in range(count)]).files[0])
    assert len(found) <= sheets
    assert re.findall(r"(\d+) B\b", " ".join(found)) == [str(n + 1) for n in range(count)]
    assert "type MCQ, 1 mark, −0.33 for a wrong answer" in found[0]


def amended():
    both = OptionKey(("A", "B"))
    changes = (
        ("Both are <i>right</i>.", Change("A", "1", "key", both, "B", "A OR B")),
        ("Out of syllabus.", Change("A", "2", "drop", None, "B", "dropped")),
        ("A mistake.", Change("A", "3", "key", OptionKey(("C",)), "B", "C")),
        ("", Change("A", "3", "undo", None, "C", "B")),
        ("Another set.", Change("B", "3", "drop")),
    )
    history = tuple(
        Amendment(n, "2026-03-04T10:00:00+00:00", why, (change,))
        for n, (why, change) in enumerate(changes, 1)
    )
    return [mcq(1, key=both, amended=True), mcq(2, amended=True, dropped=True), mcq(3)], history


def test_the_key_shows_the_amendments_that_stand(folder):
    questions, history = amended()
    found = text(key, folder, questions, amendments=history)
    assert "1 A OR B * 2 Dropped * 3 B" in found
    assert "Q.1 was B, now A OR B (4 Mar 2026). Both are <i>right</i>." in found
    assert "Out of syllabus." in found
    assert "Maximum marks: 2" in found
    assert "A mistake." not in found
    assert "Another set." not in found


def test_solutions_explain_only_options_that_are_wrong(folder):
    questions, history = amended()
    found = text(solutions, folder, [questions[0], questions[2]], amendments=history)
    assert "Answer, as amended: (A) 12 kN or (B) 24 kN" in found
    assert "Answer: (B) 24 kN" in found
    assert found.count("(A) That is half the load.") == 1


def test_an_imported_key_prints_only_a_key(folder):
    item = Item("1", "MSQ", OptionKey(("AC",)), Fraction(2), options=("",) * 4)
    questions = [Question("", "msq", "", (Part("", item),), label="1")]
    assert export(paper, folder, questions, imported=True).files == ()
    assert export(solutions, folder, questions, imported=True).files == ()
    assert "1 A;C" in text(key, folder, questions, imported=True)


ROSTER = tuple(Candidate(f"21/{n}", f"परीक्षार्थी Candidate 0{n}", f"21/{n}") for n in range(1, 5))
PERSONAL = {"sets": tuple(c.roll for c in ROSTER), "roster": ROSTER, "personal": True}


def test_personal_papers_start_on_odd_pages_with_any_number_of_workers(folder):
    questions = [replace(mcq(1), figure=FIGURE.format("beam"))]
    (file,) = export(paper, folder, questions, **PERSONAL).files
    alone, sheets = file.read_bytes(), pages(file)
    assert file.name == "papers.pdf"
    assert sheets[1::2] == [""] * 4
    for n, sheet in enumerate(sheets[::2], 1):
        assert f"Candidate 0{n} Roll no.: 21/{n}" in sheet
        assert "beam" in sheet
    assert export(paper, folder, questions, jobs=2, **PERSONAL).files[0].read_bytes() == alone


def test_joined_pages_look_as_they_did_apart(folder):
    Image.new("RGBA", (40, 40), (9, 9, 9, 99)).save(picture := BytesIO(), "PNG")
    source = "data:image/png;base64," + b64encode(picture.getvalue()).decode()
    second = '<p style="break-before:page">(3 0 R) endobj</p>'
    pdfs = [
        pdf.Printer().to_pdf(pdf.Page(f'<img src="{source}">{x}', "none")) for x in ("one", second)
    ]
    with Batch() as batch:
        joined = pdf.write_joined(batch, folder / "all.pdf", pdfs, double_sided=False)

    def looks(data):
        return [page.render().to_pil().tobytes() for page in pypdfium2.PdfDocument(data)]

    assert len(looks(joined.read_bytes())) == 3
    assert looks(joined.read_bytes()) == looks(pdfs[0]) + looks(pdfs[1])


def test_a_figure_cannot_bring_in_a_file(folder):
    (folder / "secret.svg").write_text(FIGURE.format("secret"))
    link = f'<image href="{(folder / "secret.svg").as_uri()}" width="60" height="45"/></svg>'
    question = replace(mcq(1), figure=FIGURE.format("shown").replace("</svg>", link))
    found = text(paper, folder, [question])
    assert "shown" in found
    assert "secret" not in found


def test_only_our_own_fonts_are_used(folder):
    words = r"₹5 राम 10⁻⁴ **bold $x_a \le 2$ ⁻¹** *slanted ≈* $\mathbb{R} \sqrt{\dfrac{a}{b}}$"
    page = pypdfium2.PdfDocument(export(paper, folder, [mcq(1, text=words)]).files[0])[0]
    texts = page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT])
    # A browser keeps the symbol font's own name.
    assert all(re.search("qbank|STIXTwoMath", item.get_font().get_base_name()) for item in texts)


def test_bold_faces_hold_the_letters_of_formulas():
    for face in fonts.TEXT:
        if face.bold:
            letters = TTFont(BytesIO(fonts.font_data(face))).getBestCmap()
            assert {0x1D45A, 0x1D714, 0x210E} <= letters.keys()  # italic m, omega and h


def test_no_letter_of_a_font_is_blank():
    for face in fonts.TEXT:
        font = TTFont(BytesIO(fonts.font_data(face)))
        blank = [
            chr(c) for c, n in font.getBestCmap().items() if not font["glyf"][n].numberOfContours
        ]
        assert "".join(blank).isspace()


@pytest.mark.parametrize("cache", ["damaged", "unwritable"])
def test_fonts_are_the_same_whatever_the_state_of_the_cache(folder, monkeypatch, cache):
    face = fonts.TEXT[-1]
    sound = fonts.font_data(face)
    (folder / f"{face.name}.font").write_bytes(sound[:100])
    place = folder if cache == "damaged" else folder / f"{face.name}.font" / "under-a-file"
    monkeypatch.setattr(fonts, "_folder", lambda: place)
    assert fonts.font_data.__wrapped__(face) == sound


def test_with_no_engine_the_pages_are_html_that_needs_no_other_file(folder, monkeypatch):
    export(paper, folder, [mcq(1)], sets=("A", "B"))
    hide_engines(monkeypatch)
    cover = replace(COVER, title='</style><script>"')
    done = export(paper, folder, [mcq(1)], sets=("A", "B"), cover=cover)
    assert sorted(file.name for file in folder.iterdir()) == ["paper-A.html", "paper-B.html"]
    assert "brew install pango" in done.notes[0]
    html = done.files[1].read_text(encoding="utf-8")
    assert "Set B" in html
    assert "<script" not in html
    assert set(re.findall(r"url\((.{5})", html)) == {"data:"}
    joined = export(key, folder, [mcq(1)], **PERSONAL)
    assert "one side" in joined.notes[1]
    assert joined.files[0].read_text(encoding="utf-8").count("<main") == 4


def test_a_preview_heads_each_question_with_its_template(folder):
    found = " ".join(pages(write_preview([linked(7), long("9"), nat("")], folder / "show.pdf")))
    assert "design.x.pair (linked) Common data for questions 1 and 2." in found
    assert "Follows through from (a)." in found
    assert "Q.4 A band" in found
    assert "Answer: −11.56 kN (accept −11.79 to −11.32)" in found
