"""Boards' response pages, and blank papers from the browser, from the command line."""

from pathlib import Path


def save_page(roll, order, chosen):
    """Question n has the options a to d, of which `order[n]` is the order shown. b is right."""
    html = f"<html><table><tr><td>Roll Number</td><td>{roll}</td></tr></table>"
    for n, (options, answer) in enumerate(zip(order, chosen, strict=True)):
        html += f'<div class="section-lbl">Section : {"Maths" if n else "English"}</div>'
        html += '<div class="question-pnl"><table><td>Q.1</td><td>Which?</td><td>Ans</td>'
        for at, text in enumerate(options, 1):
            html += f'<td class="{"rightAns" if text == "b" else "wrngAns"}">{at}. {text}</td>'
        html += f"<td>Question ID :</td><td>{n + 1}</td><td>Chosen Option :</td>"
        html += f"<td>{options.find(answer) + 1 or '--'}</td></table></div>"
    Path("pages").mkdir(exist_ok=True)
    Path(f"pages/{roll}.html").write_text(html)


def test_a_folder_of_pages_that_hold_the_key_needs_no_key_file(office):
    save_page("1", ["abcd", "bacd", "dcab"], "bba")
    save_page("2", ["cdba", "abdc", "bcda"], "b-b")
    save_page("3", ["cdba", "abdc", "bcda"], "---")
    office.run("grade", "mock", "pages", "--marking", "+4/-1")
    assert office.totals() == {"1": "7.00", "2": "8.00", "3": "0.00"}
    assert set(office.statuses().values()) == {"final"}


def test_one_candidate_gets_sections_and_a_gate_score(office):
    save_page("1", ["abcd", "bacd", "dcab"], "bba")
    office.run("grade", "mock", "pages/1.html", "--marking", "+4/-1")
    flags = ("--no-cards", "--qualifying-marks", "3", "--topper-marks", "11")
    said = office.run("report", "mock", *flags)
    assert "Maths: 3.00 out of 8." in said
    assert "GATE score: 625," in said  # 350 + 550 * (7 - 3) / (11 - 3)
    assert "needs both" in office.run("report", "mock", *flags[:3], status=1)


def test_a_blank_paper_from_the_browser_scores_nothing_and_erases_nothing(office):
    office.make("A", roster=[("1",), ("2",)])
    header = "roll,name,set,test,Q1,Q2,Q3,Q4"
    office.grade("1,,A,mock,,,,", header=header, file="1.csv")
    assert (office.totals()["1"], office.statuses()) == ("0.00", {"1": "final", "2": "absent"})
    office.grade("2,,A,mock,B,A,,", header=header, file="2.csv")
    office.grade("2,,A,mock,,,,", header=header, file="2 (1).csv")
    assert office.totals()["2"] == "3.00"
