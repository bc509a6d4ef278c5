"""What a working folder holds, and whether a killed command has left it whole."""

from dataclasses import dataclass
from pathlib import Path

from sqlalchemy import select

from qbank.store import open_store
from qbank.store.tables import Row


@dataclass(frozen=True)
class Holdings:
    """Every stored row but for its date, and every exported file that has its final name."""

    rows: dict[str, set[tuple]]
    files: dict[str, bytes]


def holdings(folder: Path) -> Holdings:
    """Opens the store as the next command would."""
    rows = {}
    with open_store(folder / "qbank.db") as store:
        verdict = store.connection.exec_driver_sql("PRAGMA integrity_check").scalar()
        rows["integrity"] = {(verdict,)}
        for name, table in Row.metadata.tables.items():
            query = select(*(column for column in table.c if column.name != "made"))
            rows[name] = set(map(tuple, store.connection.execute(query)))
    paths = (path for path in folder.glob("exports/*/*") if path.suffix != ".part")
    return Holdings(rows, {str(path.relative_to(folder)): path.read_bytes() for path in paths})


def faults(found: Holdings, before: Holdings, after: Holdings, may_lag: bool = False) -> list[str]:
    """`before` and `after` are what the folder holds around a run that is left to finish.

    With `may_lag`, the command commits first, so its files may be behind the store and never ahead.
    """
    done = found.rows == after.rows
    wrong = [] if done or found.rows == before.rows else ["the store holds part of the change"]
    for name in sorted({*found.files, *before.files, *after.files}):
        if found.files.get(name) == after.files.get(name):
            if may_lag and not done and after.files.get(name) != before.files.get(name):
                wrong.append(f"{name} is ahead of the store")
            continue
        if found.files.get(name) != before.files.get(name):
            wrong.append(f"{name} is neither the old file nor the new one")
        elif done and not may_lag:
            wrong.append(f"{name} is behind the store")
    return wrong
