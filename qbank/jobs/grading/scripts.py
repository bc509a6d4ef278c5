"""A candidate's script, in the pieces that may each come from a different file.

The pieces are the objective answers, the long and written answers, and each examiner's mark.
A later file replaces the pieces that it fills and leaves the others as they are.
"""

import json
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from graders.answers import is_blank
from qbank.store.answers import join_row
from qbank.store.responses import Response, Upload

OBJECTIVE, LONG = "objective", "long"
MARKS = " marks"


class Piece(NamedTuple):
    """Cells by heading, and where they were read. A mark typed by hand has upload 0."""

    cells: Mapping[str, str]
    upload: int = 0
    line: int = 0


@dataclass(frozen=True)
class Script:
    """`pieces` is keyed by OBJECTIVE, LONG, or a mark's heading such as "4a marks"."""

    row: Response
    pieces: Mapping[str, Piece]

    @classmethod
    def of(cls, row: Response, layout: Upload, long_labels: Collection[str]) -> "Script":
        places = json.loads(row.places) if row.places else {}
        usual = (row.origin or row.upload, row.line)
        groups: dict[str, dict[str, str]] = {}
        for heading, cell in layout.cells(row.answers).items():
            half = LONG if heading in long_labels else OBJECTIVE
            groups.setdefault(heading if heading.endswith(MARKS) else half, {})[heading] = cell
        pieces = {k: Piece(c, *places.get(next(iter(c)), usual)) for k, c in groups.items()}
        return cls(row, pieces)

    @property
    def cells(self) -> dict[str, str]:
        return {h: cell for piece in self.pieces.values() for h, cell in piece.cells.items()}

    @property
    def answers(self) -> dict[str, str]:
        return {h: cell for h, cell in self.cells.items() if not h.endswith(MARKS)}

    @property
    def says_absent(self) -> bool:
        return {cell.lower() for cell in self.cells.values()} == {"absent"}

    def holds(self, key: str, piece: Piece) -> bool:
        """Return whether this script's piece `key` has the very cells of `piece`."""
        return key in self.pieces and self.pieces[key].cells == piece.cells

    def contains(self, other: "Script") -> bool:
        return all(self.holds(key, piece) for key, piece in other.pieces.items())

    def with_row(self, **fields: object) -> "Script":
        return replace(self, row=self.row._replace(**fields))  # type: ignore[arg-type]

    def place(self) -> tuple[int, int]:
        """Return the upload and line of the answers, or of a mark if there are no answers."""
        pieces = (self.pieces.get(OBJECTIVE), self.pieces.get(LONG), *self.pieces.values())
        own = (self.row.origin or self.row.upload, self.row.line)
        return next(((piece.upload, piece.line) for piece in pieces if piece and piece.upload), own)

    def stored_under(self, layout: Upload) -> Response:
        """Return the row that stores this script in the upload `layout`."""
        usual, cells = self.place(), self.cells
        places = {
            heading: piece[1:]
            for piece in self.pieces.values()
            if piece[1:] != usual
            for heading in piece.cells
        }
        return self.row._replace(
            upload=layout.number,
            origin=0 if usual[0] == layout.number else usual[0],
            line=usual[1],
            answers=join_row([cells.get(heading, "") for heading in layout.headings]),
            places=json.dumps(places) if places else "",
        )


def changed_headings(old: Mapping[str, str], new: Mapping[str, str]) -> list[str]:
    return [heading for heading in {**new, **old} if old.get(heading) != new.get(heading)]


def count_filled(cells: Mapping[str, str]) -> int:
    """Count the cells that hold more than a dash or the word "absent"."""
    return sum(not is_blank(cell) and cell.lower() != "absent" for cell in cells.values())


def are_unlike(old: Script, new: Script, least: int) -> bool:
    """Return whether at least `least` answers differ, and more than half of those given."""
    before, after = old.answers, new.answers
    differing = len(changed_headings(before, after)) if before and after else 0
    return differing >= least and 2 * differing > len(before.keys() | after.keys())
