"""A series of four candidates, and tests of four questions whose key is always A."""

from pathlib import Path

import pytest
from click.testing import CliRunner

import qbank
from qbank.cli import main
from tests.made_up_bank import rows_of

CLASS = (
    "1,Candidate 1,Morning,one@example.org",
    "2,Candidate 2,Morning,two@example.org",
    "3,Candidate 3,Evening,three@example.org",
    "4,Candidate 4,Evening,",
)


class Institute:
    lines = CLASS

    def roster(self, *lines, **options):
        text = "\n".join(("roll,name,batch,email", *lines))
        Path("class.csv").write_text(text, encoding="utf-8")
        return qbank.update_series("year", roster="class.csv", **options)

    def test(self, name, sheets=None, series="year", **options):
        """A right answer earns 4, and a wrong one loses 1. `sheets` is like {"1": "AAB-"}."""
        Path("key.csv").write_text("question,key\n1,A\n2,A\n3,A\n4,A\n")
        qbank.import_key(name, "key.csv", marking="+4/-1", series=series, **options)
        return sheets and self.grade(name, sheets)

    def grade(self, name, sheets, file=None):
        rows = (",".join((roll, *answers)) for roll, answers in sheets.items())
        path = Path(file or f"{name}-{'-'.join(sheets)}.csv")
        path.write_text("\n".join(("roll,Q1,Q2,Q3,Q4", *rows)))
        return qbank.grade_sheets(name, path)

    def table(self, *columns, file="year/standings.csv"):
        rows = rows_of(Path("exports", file))
        return {row["roll"]: " ".join(row[name] or "." for name in columns) for row in rows}

    def run(self, command, status=0):
        result = CliRunner().invoke(main, command, catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result.output


@pytest.fixture
def institute(folder):
    (made := Institute()).roster(*CLASS)
    return made


@pytest.fixture(params=["sqlite", "postgresql"])
def on_either_store(request, folder, monkeypatch):
    if request.param == "postgresql":
        monkeypatch.setenv("QBANK_DB", request.getfixturevalue("postgres"))
    (made := Institute()).roster(*CLASS)
    return made
