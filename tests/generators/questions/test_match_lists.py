from random import Random

import pytest

from generators.questions.draw import draw
from generators.templates.loading import load_template
from graders.errors import QbankError

PAIRS = {
    "Orifice meter": "discharge",
    "Pitot tube": "velocity",
    "Manometer": "pressure",
    "Hydrometer": "density",
    "Viscometer": "viscosity",
    "Thermocouple": "temperature",
}


def match_list(tmp_path, rows):
    path = tmp_path / "instruments.yaml"
    path.write_text(
        "title: Instruments\ntext: Match each instrument with what it measures.\n"
        "pairs:\n  headings: [Instrument, Quantity]\n  of:\n"
        + "".join(f"    - [{row}]\n" for row in rows)
    )
    return load_template(path, "fluids.meters.instruments")


@pytest.mark.parametrize("seed", range(5))
def test_a_solution_gives_the_reasons_of_the_drawn_pairs_only(tmp_path, seed):
    rows = [f"{left}, {right}, It responds to {right}." for left, right in PAIRS.items()]
    question = draw(match_list(tmp_path, rows), "match", Random(seed))
    for left, right in PAIRS.items():
        explained = f"{left}: {right}. It responds to {right}." in question.solution
        assert explained == (left in question.text)
    assert question.solution.count("It responds") == 4


def test_the_lists_never_stand_already_matched(tmp_path):
    template = match_list(tmp_path, [f"{left}, {right}" for left, right in PAIRS.items()])
    for seed in range(200):
        text = draw(template, "match", Random(seed)).text
        rows = [line.split("|") for line in text.splitlines() if line.startswith("| (")]
        assert len(rows) == 4
        assert any(PAIRS[row[1][5:].strip()] not in row[2] for row in rows)


def test_a_pair_needs_no_reason(tmp_path):
    rows = [f"{left}, {right}" for left, right in list(PAIRS.items())[:4]]
    solution = draw(match_list(tmp_path, rows), "match", Random(1)).solution
    assert "Pitot tube: velocity\n" in solution


@pytest.mark.parametrize(
    "row", ["Gauge, pressure, vacuum", "Gauge, Pressure, Vacuum", "Gauge, head, A, B.", "Gauge"]
)
def test_an_entry_split_by_a_comma_is_not_taken_for_a_reason(tmp_path, row):
    rows = [row, *(f"{left}, {right}" for left, right in PAIRS.items())]
    with pytest.raises(QbankError, match=r"pairs\.of\[1\]: write \[left, right\].*quotes"):
        match_list(tmp_path, rows)
