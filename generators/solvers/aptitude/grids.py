"""Puzzles on a grid of squares: making a pattern symmetric, and rolling a die."""

from typing import NamedTuple

_SIZE = 6


class SymmetricPattern(NamedTuple):
    for_first: int
    for_second: int
    missing: tuple[int, ...]
    total: int
    added: int


def cells_for_symmetry(cells: tuple[int, ...], lines: str) -> SymmetricPattern:
    """Return the cells that make a 6 × 6 pattern symmetric about two lines.

    Cells are numbered row by row from 0. `lines` is "middle" for the two centre lines, or
    "diagonal". `for_first` and `for_second` count the cells that each line alone would need.
    """
    last = _SIZE - 1

    def reflect(pattern: set[tuple[int, int]], first: bool) -> set[tuple[int, int]]:
        if lines == "middle":
            return {(r, last - c) if first else (last - r, c) for r, c in pattern}
        return {(c, r) if first else (last - c, last - r) for r, c in pattern}

    shaded = {divmod(cell, _SIZE) for cell in cells}
    half = shaded | reflect(shaded, first=True)
    whole = half | reflect(half, first=False)
    missing = tuple(sorted(r * _SIZE + c for r, c in whole - shaded))
    for_second = len(reflect(shaded, first=False) - shaded)
    return SymmetricPattern(len(half - shaded), for_second, missing, len(whole), len(missing))


class RolledDie(NamedTuple):
    tops: tuple[int, ...]
    south: int
    east: int
    souths: tuple[int, ...]
    easts: tuple[int, ...]


def roll_die(faces: tuple[int, ...], moves: tuple[str, ...]) -> RolledDie:
    """Return the top, south and east faces after each move, and the last two at the end.

    `faces` are the top, south and east faces at the start. Opposite faces add up to 7.
    """
    top, south, east = faces
    tops, souths, easts = [], [], []
    for move in moves:
        top, south, east = {
            "east": (7 - east, south, top),
            "west": (east, south, 7 - top),
            "north": (south, 7 - top, east),
            "south": (7 - south, top, east),
        }[move]
        tops.append(top)
        souths.append(south)
        easts.append(east)
    return RolledDie(tuple(tops), south, east, tuple(souths), tuple(easts))
