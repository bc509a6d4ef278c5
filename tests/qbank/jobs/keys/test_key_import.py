import csv
import json
import re
from fractions import Fraction
from pathlib import Path

import pytest
from click.testing import CliRunner

from qbank.cli import main
from qbank.store import open_store

pytestmark = pytest.mark.usefixtures("folder")

KEY = "question,key\n1,B\n2,A;C\n3,1.2 to 1.4\n4,D\n"
SHEET = "roll,Q1,Q2,Q3,Q4\n1,B,AC,1.3,D\n2,C,A,1.5,D\n3,,,,A\n"


def run(*words, status=0):
    result = CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result.output


def saved(text, name="key.csv"):
    Path(name).write_text(text, encoding="utf-8")
    return name


def rows(path):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def totals(name="t"):
    found = rows(f"exports/{name}/results.csv")
    return {row["roll"]: float(row["total"]) for row in found if row["total"]}


def items(name="t"):
    with open_store() as store:
        test = store.test(name)
        return {set_: store.items(test, set_) for set_ in test.sets}


def history():
    with open_store() as store:
        return store.amendments(store.test("t"))


@pytest.fixture
def graded():
    run("import-key", "t", saved(KEY), "--marking", "+4/-1")
    run("grade", "t", saved(SHEET, "sheet.csv"))


def test_a_plain_key_is_graded_and_says_what_it_assumed():
    said = run("import-key", "t", saved(KEY))
    assert "Assumed 4 options" in said
    assert "Imported t: 4 questions, 4 marks." in said
    assert Path("exports/t/answers.csv").read_text("utf-8-sig").strip().endswith("Q1,Q2,Q3,Q4")
    run("grade", "t", saved(SHEET, "sheet.csv"))
    assert totals() == {"1": 4, "2": 1, "3": 0}


def test_a_revised_key_amends_regrades_and_can_be_undone(graded):
    assert totals() == {"1": 16, "2": 1, "3": -1}
    revised = "question,key\n1,B OR C\n2,A;C\n3,1.2 to 1.5\n4,dropped\n"
    run("import-key", "t", saved(revised, "final.csv"))
    assert totals() == {"1": 12, "2": 7, "3": 0}
    (amendment,) = history()
    assert amendment.why == "Revised key: final.csv"
    assert [change.label for change in amendment.changes] == ["1", "3", "4"]
    assert "No key of t has changed" in run("import-key", "t", "final.csv")
    assert len(history()) == 1
    run("amend", "t", "1", "--undo")
    assert totals()["2"] == 2
    run("import-key", "t", "key.csv")
    assert totals() == {"1": 16, "2": 1, "3": -1}


def test_a_revision_may_list_only_what_changed_and_keeps_each_type(graded):
    assert "1 of the test's 4 keys" in run("import-key", "t", saved("question,key\n2,A\n"))
    assert items()["A"][1].type == "MSQ"
    assert totals() == {"1": 11, "2": 6, "3": -1}


def test_the_old_file_does_not_undo_an_amendment_by_hand(graded):
    run("amend", "t", "1", "--key", "C")
    assert "amendment of Q1 stands" in run("import-key", "t", "key.csv")
    assert totals()["2"] == 6
    run("import-key", "t", saved("question,key\n1,A\n"))
    assert totals()["2"] == 1


@pytest.mark.parametrize(
    ("text", "flags", "cause"),
    [
        (KEY + "5,A\n", [], "no question 5"),
        ("question,key\n1,2 to 3\n", [], "question 1 is MCQ"),
        ("question,key\n1,A;B\n", [], "question 1 is MCQ"),
        ("question,key\n1,E\n", [], "with 4 options"),
        ("question,type,key\n1,MSQ,A\n", [], "MCQ in the test and MSQ in the file"),
        ("question,key,marks\n1,A,2\n", [], "marks"),
        ("set,question,key\nB,1,A\n", [], "no set B"),
        ("question,key\n1,A\n", ["--marking", "+4/-2"], "marks"),
    ],
)
def test_another_papers_key_is_refused_and_changes_nothing(graded, text, flags, cause):
    before = items()
    assert cause in run("import-key", "t", saved(text), *flags, status=1)
    assert items() == before


def test_a_key_per_set_with_a_roster():
    roster = saved("roll,name,set\n01,Candidate 1,a\n02,Candidate 2,Set B\n", "roster.csv")
    run("import-key", "t", saved("Q,Set A,Set B\n1,A,C\n2,B,D\n"), "--roster", roster)
    assert [row["set"] for row in rows("exports/t/answers.csv")] == ["A", "B"]
    run("grade", "t", saved("roll,Q1,Q2\n1,A,B\n2,C,B\n", "sheet.csv"))
    assert totals() == {"01": 2, "02": 1}
    assert "names no set" in run("import-key", "t", saved("question,key\n1,B\n"), status=1)
    run("import-key", "t", saved("set,question,key\nB,2,B\n"))
    assert totals() == {"01": 2, "02": 2}


def test_a_roster_with_an_unknown_set_is_refused_and_nothing_is_made():
    roster = saved("roll,set\n1,C\n", "roster.csv")
    key = saved("Q,Set A,Set B\n1,A,C\n2,B,D\n")
    assert 'set "C"' in run("import-key", "t", key, "--roster", roster, status=1)
    assert not Path("exports").exists()
    run("import-key", "t", key)


def test_qbanks_own_key_reads_back():
    text = (
        "set,question,type,section,key,marks,negative,options\n"
        "A,1,MCQ,=GA,B OR C,2,2/3,5\nA,2,NAT,ME,-0.062 to -0.058,1,0,\nA,3,MSQ,ME,A,2,0,4\n"
        "A,4a,LONG,ME,1 to 2,3,0,\nA,4b,LONG,ME,B,1,0,2\nA,5,WRITTEN,ME,,5,0,\n"
        "A,6,MCQ,ME,MTA,1,1/3,4\nA,7,MCQ,ME,dropped,1,1/3,4\n"
    )
    assert "7 questions, 15 marks" in run("import-key", "t", saved(text))
    run("import-key", "again", "exports/t/key.csv")
    assert items("again") == items()
    assert items()["A"][0].negative == Fraction(2, 3)
    assert "No key of t has changed" in run("import-key", "t", "exports/t/key.csv")


def test_the_key_file_itself_is_never_written_over():
    assert "would be lost" in run("import-key", "t", saved(KEY), "--out", ".", status=1)
    assert Path("key.csv").read_text() == KEY


def test_the_key_in_a_row_of_the_sheet():
    sheet = saved("roll,Q1,Q2\nKEY,A,B\n1,A,C\n2,A,B\n", "sheet.csv")
    for _ in range(2):
        run("grade", "t", sheet, "--key-row", "key")
        assert totals() == {"1": 1, "2": 2}
    assert not history()
    run("grade", "t", saved("roll,Q1,Q2\nKEY,A,C\n1,A,C\n2,A,B\n", sheet), "--key-row", "KEY")
    assert totals() == {"1": 2, "2": 1}


def test_a_pattern_brings_its_marks_and_rules():
    run("import-key", "t", saved("ABCD"), "--marking", "rpsc-prelims")
    run("grade", "t", saved("roll,Q1,Q2,Q3,Q4\n1,A,B,E,A\n", "sheet.csv"))
    assert totals() == {"1": 3.33}  # two right at 2, the fifth bubble at 0, one wrong at -2/3


@pytest.mark.parametrize(
    ("scheme", "cause"), [("gaet", "Did you mean gate"), ("4/1", "minus"), ("gate-me", "65")]
)
def test_a_marking_that_does_not_fit_is_refused(scheme, cause):
    assert cause in run("import-key", "t", saved(KEY), "--marking", scheme, status=1)


def test_official_keys_import_alike_in_every_form(reference):
    files = sorted((reference / "data/keys").iterdir())
    assert len(files) == 6
    for file in files:
        assert "65 questions, 100 marks" in run("import-key", file.name, file)
    assert items("gate-da-2025.pdf") == items("gate-da-2025.csv")
    assert items("gate-da-2026-pasted.txt") == items("gate-da-2026.csv")
    for item in items("gate-me-2022-set1.csv")["A"]:
        assert item.negative == (item.marks / 3 if item.type == "MCQ" else 0)
    run("import-key", "back", "exports/gate-me-2022-set1.csv/key.csv")
    assert items("back") == items("gate-me-2022-set1.csv")


def test_gates_final_key_revises_its_first_issue(reference):
    run("import-key", "t", reference / "data/keys/gate-da-2026-first-issue.csv")
    run("grade", "t", saved("roll,question,answer\n1,59,2\n2,59,3\n", "sheet.csv"))
    assert totals() == {"1": 0, "2": 2}
    run("import-key", "t", reference / "data/keys/gate-da-2026.csv")
    assert totals() == {"1": 2, "2": 2}
    assert [(c.label, c.was, c.now) for c in history()[0].changes] == [("59", "3 to 3", "2 to 3")]


def test_omrcheckers_published_scores(reference):
    sheets = reference / "data/sheets"
    run("import-key", "t", sheets / "omrchecker-key.csv", "--marking", "+2/-2/3")
    run("grade", "t", sheets / "omrchecker-scans.csv")
    assert list(totals().values()) == [70.67] * 3


def test_openmcr_grades_only_the_form_that_has_a_key(reference):
    sheets = reference / "data/sheets"
    run("import-key", "t", sheets / "openmcr-keys.csv")
    run("grade", "t", sheets / "openmcr-results.csv")
    (key,), results = rows(sheets / "openmcr-keys.csv"), rows(sheets / "openmcr-results.csv")
    asked = [name for name in key if name[0] == "Q" and key[name]]
    ours = [row for row in results if row["Test Form Code"] == "F"]
    assert totals() == {r["Student ID"]: sum(r[q] == key[q] for q in asked) for r in ours}
    reviewed = {int(row["row"]) for row in rows("exports/t/review.csv")}
    assert {n for n, row in enumerate(results, 2) if row not in ours} <= reviewed


def reported():
    run("report", "t", "--no-cards")
    return rows("exports/t/items.csv"), json.loads(Path("exports/t/summary.json").read_text())


def test_sat12s_published_figures_from_its_files_as_they_are(reference):
    data = reference / "data/statistics"
    assert "--type" in run("import-key", "t", data / "sat12-key.csv", status=1)
    run("import-key", "t", data / "sat12-key.csv", "--type", "mcq")
    run("grade", "t", data / "sat12-responses.csv", "--blank", "8")
    assert rows("exports/t/review.csv") == []
    table, summary = reported()
    figures = [round(summary[name], 3) for name in ("candidates", "mean", "sd", "alpha", "sem")]
    assert figures == [600, 18.202, 5.054, 0.798, 2.272]
    names = {"facility": "mean", "point_biserial": "total.r_if_rm", "alpha_without": "alpha_if_rm"}
    for ours, theirs in zip(table, rows(data / "sat12-published.csv"), strict=True):
        assert [f"{float(ours[n]):.3f}" for n in names] == [theirs[n] for n in names.values()]
    assert [check["commands"] for check in summary["check_keys"]] == [["qbank amend t 32 --key C"]]


def test_lsat6s_published_rasch_fit(reference):
    data = reference / "data/statistics"
    run("import-key", "t", saved("1,1,1,1,1"), "--type", "nat")
    run("grade", "t", data / "lsat6-responses.csv")
    table, summary = reported()
    fit = rows(data / "lsat6-published-rasch.csv")
    published = [float(row["mirt_rasch_difficulty_var0.572"]) for row in fit]
    assert [float(row["rasch"]) for row in table] == pytest.approx(published, abs=0.002)
    assert round(summary["rasch_log_likelihood"], 3) == -2466.938


def test_microsoft_forms_export(reference):
    run("import-key", "t", saved("AAAAAAABBB"))
    said = run("grade", "t", reference / "data/sheets/microsoft-forms.xlsx")
    assert "Microsoft Forms layout" in said
    # The odd-numbered candidates chose a throughout, and the others b.
    assert totals() == {f"test{n}@test.com": 7 if n % 2 else 3 for n in range(1, 8)}


@pytest.mark.parametrize(
    ("file", "tool", "heading"),
    [
        ("google-forms-download.csv", "Google Forms", r".*Covid\)"),
        ("moodle-responses.csv", "Moodle", r"Response \d"),
    ],
)
def test_exports_of_free_text_send_every_answer_to_review(reference, file, tool, heading):
    sheet = rows(reference / "data/sheets" / file)
    asked = [name for name in sheet[0] if re.fullmatch(heading, name)]
    run("import-key", "t", saved("A" * len(asked)))
    assert f"{tool} layout" in run("grade", "t", reference / "data/sheets" / file)
    assert list(totals().values()) == [0] * len(sheet)
    typed = {(n, q) for n, r in enumerate(sheet, 2) for q, h in enumerate(asked, 1) if r[h] != "-"}
    assert {(int(r["row"]), int(r["question"])) for r in rows("exports/t/review.csv")} == typed
