"""list, show, new and check, as a teacher or a script runs them."""

import json

import pytest
from click.testing import CliRunner

from qbank.cli import main

BRAKE = "design.brakes.band-max-tension"

pytestmark = pytest.mark.usefixtures("folder")


def run(*words, status=0):
    result = CliRunner().invoke(main, words, catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result.stdout if status == 0 else result.stderr


def test_list_filters_and_prints_json():
    listed = json.loads(run("list", "--subject", "Design", "--search", "band maximum", "--json"))
    brake = next(entry for entry in listed if entry["id"] == BRAKE)
    assert (brake["subject"], brake["topic"], brake["figure"]) == ("design", "brakes", False)
    assert {"mcq", "nat", "long"} <= set(brake["forms"])
    assert all("band" in f"{entry['id']} {entry['title']}".lower() for entry in listed)
    assert "brakes" in run("list", "--topic", "brake", status=1)


def test_coverage_counts_every_template_once():
    topics = json.loads(run("list", "--coverage", "--json"))
    assert sum(topic["templates"] for topic in topics) == len(json.loads(run("list", "--json")))


def test_show_solves_givens_set_in_other_units():
    givens = ["torque=1 kN*m", "drum_diameter=0.25 m", "wrap=270 degree", "friction=0.25"]
    sets = [word for given in givens for word in ("--set", given)]
    shown = json.loads(run("show", BRAKE, "--as", "nat", "--json", *sets))
    assert shown["givens"]["drum_diameter"] == "250 mm"
    number, unit = shown["answers"]["tight_tension"].split()
    # 8 kN / (1 − e^(−3π/8)), and 2 % either side, widened to two decimals
    assert (float(number), unit) == (pytest.approx(11.5584, abs=1e-4), "kN")
    assert shown["key"] == "11.32 to 11.79"


def test_show_repeats_with_a_seed_and_varies_between_draws():
    lines = run("show", BRAKE, "--seed", "3", "--draws", "5", "--json")
    assert lines == run("show", BRAKE, "--seed", "3", "--draws", "5", "--json")
    assert len(set(lines.splitlines())) == 5


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["show", "design.brakes.band-max-tensio"], BRAKE),
        (["show", BRAKE, "--as", "written"], "cannot be set as written"),
        (["show", BRAKE, "--set", "torque=3 kg"], "torque: unit mismatch"),
        (["show", BRAKE, "--set", "speed=3"], "speed is not a given"),
        (["new", "../../x"], "is not an id"),
        (["new", BRAKE], "has that id already"),
        (["check", "nowhere"], "no template is there"),
    ],
)
def test_refusals(words, message):
    assert message in run(*words, status=1)


def test_a_new_template_passes_its_check_until_it_is_broken(folder):
    run("new", "strength.axial.mine")
    run("new", "design.brakes.mine", "--like", BRAKE)
    assert "2 of 2 templates pass" in run("check", "questions", "--draws", "30")
    assert "tie rod" in run("show", "strength.axial.mine", "--bank", "questions")
    path = folder / "questions/strength/axial/mine.yaml"
    path.write_text(broken := path.read_text().replace("load / area", "2 * load / area"))
    assert "mine.yaml: examples[1]: stress should be" in run("check", "questions", status=1)
    run("new", "strength.axial.mine", status=1)
    assert path.read_text() == broken
