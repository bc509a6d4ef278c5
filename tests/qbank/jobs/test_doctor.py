from click.testing import CliRunner

from qbank import check_computer
from qbank.cli import main
from tests.engines import can_print, hide_engines


def test_the_doctor_tries_each_thing_and_leaves_no_file(folder):
    works = {each.name: each.works for each in check_computer()}
    assert works["PDF"] == can_print()
    assert works["Fonts"] and works["Store"] and works["Settings"]
    assert list(folder.iterdir()) == []


def test_the_doctor_gives_the_cause_and_the_remedy(folder, monkeypatch):
    hide_engines(monkeypatch)
    (folder / "qbank.db").write_text("Not a store. " * 50)
    (folder / "qbank.yaml").write_text("instute: Model")
    result = CliRunner().invoke(main, ["doctor"])
    assert result.exit_code == 1
    for words in ("brew install pango", "QBANK_BROWSER", "Did you mean institute", "qbank.db"):
        assert words in result.output
    assert "To mend: PDF, Store, Settings." in result.output
