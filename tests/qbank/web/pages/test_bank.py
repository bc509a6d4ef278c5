"""Browsing the bank, writing a question of one's own, and importing a file."""

import re
from io import BytesIO

import pytest
import yaml
from PIL import Image

from generators.templates.bank import load_bank
from generators.templates.yaml_files import parse_yaml
from qbank.jobs.authoring.question_form import from_source, to_source
from tests.web import check_page, error_beside, words

CHOICE = {
    "text": "Which is <b>ductile</b>, if $x^2 > 4$?",
    "options": ["Glass", "Mild steel", "Cast iron", "", "", ""],
    "right": "B",
    "subject": "materials",
    "topic": "My notes",
    "title": "Ductile metals",
}
FORMULA = {
    "kind": "formula",
    "text": "A rod of diameter {{ diameter }} carries a pull of {{ load }}.",
    "given_name": ["load", "diameter"],
    "given_low": ["50", "20"],
    "given_high": ["", ""],
    "given_step": ["", ""],
    "given_unit": ["kN", "mm"],
    "prompt": "The stress in the rod",
    "formula": "load / (pi * diameter^2 / 4)",
    "unit": "MPa",
    "decimals": "1",
    "subject": "strength",
    "title": "Rod",
}
SHEET = """Question,A,B,C,D,Answer
Which gas is lightest?,Hydrogen,Helium,Oxygen,Argon,A
Which metal is liquid?,Iron,Mercury,Tin,Lead,
What is 2*3?,5,6,7,8,B
"""


def picture():
    Image.new("RGB", (80, 40), "red").save(file := BytesIO(), "PNG")
    return BytesIO(file.getvalue()), "../../figure.png"


def own_templates(site):
    bank = site.workspace.load_bank()
    return {name: bank.template(name) for name in bank.own}


def test_a_written_question_is_saved_found_changed_and_deleted(site):
    teacher = site.client("teacher")
    page = teacher.press("/bank/write", "Check and save", picture=picture(), **CHOICE)
    assert "is saved" in words(page) and "Answer: (B) Mild steel" in words(page)
    assert (
        "&lt;b&gt;ductile" in page.text and "<math" in page.text and "data:image/png" in page.text
    )
    (name,) = own_templates(site)
    assert name == "materials.my-notes.ductile-metals"
    assert "1 questionShow all Ductile metals" in words(teacher.get("/bank/?words=glass&whose=own"))

    change = f"/bank/question/{name}/change"
    first, second = teacher.get(change), site.client("owner")
    stale = second.get(change)
    page = teacher.press(first, "Check and save", right="C")
    assert "Answer: (C)" in words(page) and "data:image/png" in page.text
    refused = second.press(stale, "Check and save", title="Mine")
    assert "Someone else changed this question" in words(refused) and 'value="Mine"' in refused.text
    assert own_templates(site)[name].fields.key == "C"

    teacher.press(page, "Delete")
    assert not own_templates(site) and teacher.get(f"/bank/question/{name}").status_code == 404


def test_a_formula_gives_the_right_answer(site):
    page = site.client("teacher").press("/bank/write", "Check and save", **FORMULA)
    # 50 000 N on 314.16 mm² is 159.15 MPa.
    assert re.search(r"Answer: \(\w\) 159\.2", words(page))
    (template,) = own_templates(site).values()
    assert from_source(template.id, template.source).kind == "formula"


@pytest.mark.parametrize(
    ("typed", "field", "message"),
    [
        ({**CHOICE, "right": []}, "options", "Tick the option"),
        ({**CHOICE, "text": "Half a $formula"}, "text", "has no partner"),
        ({**CHOICE, "kind": "range", "low": "3", "high": "2"}, "high", "below the lowest"),
        ({**FORMULA, "formula": "load / diameter"}, "formula|unit", ""),
        ({**FORMULA, "formula": "lod / diameter^2"}, "formula", "lod"),
        ({**FORMULA, "given_unit": ["kN", "bananas"]}, "givens", "bananas"),
    ],
)
def test_a_fault_stands_beside_its_field_and_nothing_is_lost(site, typed, field, message):
    page = site.client("teacher").press("/bank/write", "Check and save", picture=picture(), **typed)
    shown = "".join(error_beside(page, name) for name in field.split("|"))
    assert shown and message in shown and "/tmp" not in shown
    assert f'value="{typed["title"]}"' in page.text
    assert re.search('name="picture_token" value="[0-9a-f]{32}"', page.text)
    assert not own_templates(site)


def test_shipped_templates_come_back_whole_from_the_form():
    def as_text(value):
        if isinstance(value, dict):
            return {name: as_text(each) for name, each in value.items()}
        return list(map(as_text, value)) if isinstance(value, list) else str(value).strip()

    for name, path in list(load_bank().paths.items())[::12]:
        source = path.read_text(encoding="utf-8")
        was = {"difficulty": "medium", **parse_yaml(source, name)}
        assert as_text(parse_yaml(to_source(from_source(name, source)), name)) == as_text(was), name


def test_a_shipped_question_is_copied_and_never_changed(site):
    teacher = site.client("teacher")
    name = next(name for name in load_bank().paths if name.startswith("thermo."))
    assert teacher.get(f"/bank/question/{name}/change").status_code == 409
    assert teacher.post(f"/bank/question/{name}/delete").status_code == 409
    page = teacher.press(f"/bank/write?like={name}", "Check and save", title="Our version")
    assert "is saved" in words(page)
    (copy,) = own_templates(site).values()
    assert (
        yaml.safe_load(copy.source).keys()
        >= yaml.safe_load(load_bank().template(name).source).keys()
    )


def test_only_the_held_questions_that_are_ticked_are_added(site):
    teacher = site.client("teacher")
    rows = "The ratio is,1-Feb,3,4,5,B\nThe share is,2-Mar,3,4,5,C\n"
    file = BytesIO((SHEET + rows).encode()), "week.csv"
    page = teacher.press("/bank/import", "Read the file", file=file, subject="materials")
    assert "To check 2" in words(page)
    _, second = re.findall(r'name="accept" value="([^"]+)"', page.text)
    page = teacher.press(page, "Add the 2 ready and those ticked", accept=[second])
    assert "Added 3 questions" in words(page)
    texts = {each.fields.text for each in own_templates(site).values()}
    assert "The share is" in texts and "The ratio is" not in texts


def test_an_import_shows_each_question_and_adds_none_until_asked(site):
    teacher = site.client("teacher")
    file = BytesIO(SHEET.encode()), "..\\week 1.csv"
    page = teacher.press("/bank/import", "Read the file", file=file, subject="materials")
    assert "Could not be read 1Ready to add 2" in words(page) and "row 3" in words(page)
    assert "What is 2*3?" in words(teacher.get(f"{page.request.path}?status=new"))
    assert not own_templates(site)
    assert "Added 2 questions" in words(teacher.press(page, "Add 2 questions"))
    assert sorted(each.fields.key for each in own_templates(site).values()) == ["A", "B"]

    refused = teacher.press("/bank/import", "Read the file", file=(BytesIO(b"\0\1"), "x.bin"))
    assert "x.bin" in words(refused) and str(site.workspace.folder) not in refused.text


def test_the_bank_in_a_browser(visit, tmp_path):
    page = visit("owner", "/bank/")
    page.get_by_label("Subject").select_option("strength")
    page.wait_for_url("**subject=strength**")
    page.get_by_label("Form", exact=True).select_option("nat")
    page.wait_for_url("**form=nat**")
    page.get_by_role("button", name="Preview").first.click()
    page.get_by_text("Answer and solution").click()
    for row in page.get_by_role("button", name="Collect").all()[:2]:
        row.click()
    page.get_by_role("link", name="Collected questions 2").wait_for()
    check_page(page, "bank")

    page.locator("a.name").first.click()
    before = page.locator(".prose").first.inner_text()
    page.get_by_role("link", name="New numbers").click()
    page.wait_for_url("**seed=**")
    assert page.locator(".prose").first.inner_text() != before
    check_page(page, "question")
    page.get_by_role("link", name="Copy and change").click()
    page.get_by_text("No fault found").wait_for()
    check_page(page, "copy")

    page.goto("/bank/write")
    page.get_by_label("A formula").check()
    page.get_by_label("Text", exact=True).fill(FORMULA["text"])
    for at, given in enumerate(
        [("load", "20", "90", "5", "kN"), ("diameter", "16", "40", "2", "mm")]
    ):
        for column, value in zip(("name", "low", "high", "step", "unit"), given, strict=True):
            page.locator(f"[name=given_{column}]").nth(at).fill(value)
    page.get_by_role("button", name="Add a given").click()
    page.get_by_label("What is asked").fill(FORMULA["prompt"])
    page.get_by_label("Unit of the answer").fill("MPa")
    page.get_by_label("Formula of the answer").fill("lod / diameter^2")
    page.locator("[data-error-for=formula]").get_by_text("lod").wait_for()
    page.get_by_label("Formula of the answer").fill(FORMULA["formula"])
    (tmp_path / "figure.png").write_bytes(picture()[0].read())
    page.get_by_label("Picture (optional)").set_input_files(tmp_path / "figure.png")
    page.locator("#preview img").wait_for()
    page.get_by_label("Subject").select_option("strength")
    check_page(page, "write")
    page.get_by_role("button", name="Check and save").click()
    page.get_by_text("is saved").wait_for()
    assert page.locator(".prose img").count() == 1

    page.goto("/bank/import")
    (tmp_path / "week.csv").write_text(SHEET)
    page.get_by_label("File of questions").set_input_files(tmp_path / "week.csv")
    check_page(page, "import")
    page.get_by_role("button", name="Read the file").click()
    page.get_by_role("link", name="Ready to add").click()
    check_page(page, "import-review")
    page.get_by_role("button", name="Add 2 questions").click()
    page.get_by_text("Added 2 questions").wait_for()

    page.get_by_role("link", name="Collected questions").click()
    titles = page.locator("a.name").all_inner_texts()
    page.get_by_role("button", name="Move question 2 up").click()
    page.locator("a.name").first.get_by_text(titles[1], exact=True).wait_for()
    check_page(page, "collected")
    page.get_by_role("link", name="Make a test of them").click()
    page.get_by_label("Name", exact=True).fill("Collected in a browser")
    check_page(page, "make-collected")
    page.get_by_role("button", name="Make the draft").click()
    page.get_by_text("The draft has 2 questions").wait_for()
