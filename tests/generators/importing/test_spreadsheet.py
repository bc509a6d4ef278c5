import io

import pytest
import xlsxwriter
from PIL import Image

from graders.errors import Invalid

HEAD = ["text", "A", "B", "key"]


@pytest.mark.parametrize(
    "text",
    [
        "Question Text,Question Type,Option 1,Option 2,Option 3,Correct Answer,Time in seconds\n"
        "Which?,Multiple Choice,Saddle,Woodruff,Feather,2,20",
        "Quiz\nQuestion - max 120 characters,Answer 1 - max 75 characters,Answer 2 - max 75 "
        "characters,Answer 3 (Optional),Correct answer(s) - choose at least one\n"
        "Which?,Saddle,Woodruff,Feather,2",
        "Question #,Question Text,Answer Option 1,Answer Option 2,Correct Response\n"
        "1,Which?,Saddle,Woodruff,Option 2",
        "Question,Correct Answer,Incorrect Answer 1,Incorrect Answer 2\nWhich?,Woodruff,Saddle,Pin",
        "question,choices,answer\nWhich?,\"['Woodruff', 'Saddle']\",0",
        "question,opa,opb,cop\nWhich?,Saddle,Woodruff,option_b",
        "Question,Options,,Answer\n,A,B,\nWhich?,Saddle,Woodruff,B) Woodruff",
        "question,A,B\nWhich?,Saddle,*Woodruff",
    ],
)
def test_the_sheets_of_other_quiz_tools(read, text):
    (one,) = read(text)
    assert (one.text, one.options["ABC".index(one.key)]) == ("Which?", "Woodruff")


def test_a_column_of_right_answers_does_not_make_every_key_a(read):
    rows = "".join(f"\nWhich {n}?,right,x,y,None of these" for n in range(12))
    found = read("question,correct answer,distractor1,distractor2,distractor3" + rows)
    assert {x.key for x in found} == set("ABC")
    assert {x.options["ABC".index(x.key)] for x in found} == {"right"}


def test_keys_counted_from_zero(read):
    head = "question,A,B,C,answer\n"
    found = read(head + "One?,x,y,z,2\nTwo?,x,y,z,0\nThree?,1,5,7,1")
    assert [x.key for x in found] == ["C", "A", "B"]
    with pytest.raises(Invalid, match="row 3 has 3 among 3 options"):
        read(head + "One?,x,y,z,0\nTwo?,x,y,z,3")
    with pytest.raises(Invalid, match="from 0 or from 1"):
        read(head.replace("answer", "answer_index") + "One?,x,y,z,1")


def test_subject_topic_exam_difficulty_source_and_year(read):
    first, second = read(
        "text,key,Subject,Chapter,Exam,Difficulty Level,Asked in\n"
        "One?,1,Strength of Materials,Thin Shell,,Moderate,GATE-ME 2019\n"
        'Two?,2,Heat & Mass Transfer,Fins,"IES, SSC JE",Tough,'
    )
    assert first.id.startswith("strength.thin-shells.")
    assert "exams:\n- gate\nsource: GATE-ME 2019\nyear: 2019\ndifficulty: medium" in first.source
    assert second.id.startswith("heat.fins.")
    assert "exams:\n- ese\n- ssc\ndifficulty: hard" in second.source


def test_cells_as_they_show_on_every_worksheet(read, tmp_path):
    Image.new("L", (9, 9)).save(picture := io.BytesIO(), "PNG")
    with xlsxwriter.Workbook(tmp_path / "q.xlsx") as book:
        book.add_worksheet("Read me").write("A1", "Fill in the next sheets.")
        sheet = book.add_worksheet("Gears")
        sheet.write_row(0, 0, HEAD)
        rows = [("0%", 0.25, 0.5), ("# ?/?", 1 / 3, 0.5), ("0.00", 24.9, 2), ("h:mm", 0.05, 0.1)]
        for row, (code, *values) in enumerate(rows, 1):
            sheet.write_row(row, 0, [f"Which {row}?", "", "", "B"])
            sheet.write_row(row, 1, values, book.add_format({"num_format": code}))
        sheet = book.add_worksheet("Cams")
        sheet.write_row(0, 0, HEAD)
        sheet.write_rich_string("A2", "pV", book.add_format({"font_script": 1}), "1.4", " is?")
        sheet.write("D2", 0.4, book.add_format({"num_format": "0%"}))
        sheet.insert_image("E2", "a.png", {"image_data": picture})
        sheet.write_row("A3", ["Which?", "x", "=1+1", "A"])
    found = read(tmp_path / "q.xlsx")
    assert [x.options for x in found[:4]] == [
        ["25%", "50%"],
        ["1/3", "1/2"],
        ["24.90", "2.00"],
        ["1:12", "2:24"],
    ]
    assert [x.status for x in found] == ["new", "new", "new", "held", "new", "left out"]
    assert (found[3].number, found[4].id.split(".")[1]) == ("Gears:5", "cams")
    assert (found[4].question.text, found[4].key) == ("pV${}^{1.4}$ is?", "40 to 40")
    assert found[4].question.figure.startswith("data:image/png")
    assert "never calculated" in found[5].why
