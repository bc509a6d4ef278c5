"""Writing a series' standings as standings.csv and standings.xlsx."""

from collections.abc import Iterable
from fractions import Fraction
from pathlib import Path

from graders.errors import QbankError
from graders.marking.mark import two_decimals
from qbank.export.tables.csv_file import encoded, fields
from qbank.export.tables.workbook import write_plain_workbook
from qbank.files import Batch
from qbank.jobs.series.marks import load_marks
from qbank.jobs.series.standings import Attempt, Standings, work_out_standings
from qbank.store.series import StoredSeries
from qbank.workspace import Workspace

_TEXT_COLUMNS = ("roll", "name", "batch", "status")
_MAX_WORKBOOK_CELLS = 1_000_000  # A workbook of this size takes some ten seconds to write.


def _totals(attempts: Iterable[Attempt | None]) -> list[str]:
    texts: dict[int, str] = {}  # Equal totals of a test are one object, and slow to hash.

    def spell(total: Fraction) -> str:
        return texts.get(id(total)) or texts.setdefault(id(total), two_decimals(total))

    return ["" if one is None or one.total is None else spell(one.total) for one in attempts]


def standings_table(standings: Standings) -> dict[str, list[str]]:
    """Return the columns of standings.csv by their headings."""
    rows = standings.rows
    table = {
        "roll": [row.roll for row in rows],
        "name": [row.name for row in rows],
        "batch": [row.batch for row in rows],
        "taken": [str(row.taken) for row in rows],
        "average": ["" if row.average is None else two_decimals(row.average) for row in rows],
        "rank": [str(row.rank or "") for row in rows],
    }
    last = {
        "batch_rank": [str(row.batch_rank or "") for row in rows],
        "missed": [str(row.missed) for row in rows],
        "status": [row.status for row in rows],
    }
    for at, heading in enumerate(standings.tests):
        while heading in table or heading in last:
            heading += " test"
        table[heading] = _totals(row.attempts[at] for row in rows)
    return table | last


def write_standings(batch: Batch, folder: Path, standings: Standings) -> list[Path]:
    """Stage standings.csv and, unless it would be huge, the same table as a workbook."""
    table, workbook = standings_table(standings), folder / "standings.xlsx"
    lines = encoded(list(table), zip(*map(fields, table.values()), strict=True))
    files = [batch.write(folder / "standings.csv", b"".join(lines))]
    if len(table) * len(standings.rows) > _MAX_WORKBOOK_CELLS:
        batch.remove(workbook)
        return files
    content = write_plain_workbook(standings.name, "Standings", table, _TEXT_COLUMNS)
    return [*files, batch.write(workbook, content)]


def update_standings(workspace: Workspace, series: str) -> tuple[str, ...]:
    """Write a series' standings again after one of its tests has changed, and return notes.

    The change is stored already, so a failure here is only a note.
    """
    later = f'run: qbank series "{series}"'
    if workspace.out is not None:  # That folder is the test's, and the series' is not known.
        return (f"The standings of {series} have changed. To write them, {later}",)
    folder = workspace.output_folder(series)
    try:
        with Batch() as batch:
            write_standings(batch, folder, work_out_standings(*load_marks(workspace, series)))
    except QbankError as error:
        return (f"The standings were not written again. {error} Then {later}",)
    return (f"The standings in {folder} are up to date.",)


def follow_test(workspace: Workspace, test: str) -> tuple[str, ...]:
    """Update the standings of the series that a test is in, if any. Call it after the commit."""
    with workspace.open_store() as store:
        series = StoredSeries(store).of_test(test)
    return update_standings(workspace, series.name) if series else ()
