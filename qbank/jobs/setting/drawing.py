"""A worker's task in drawing a test. It stands apart so that a worker need not import pandas."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

from generators.papers.draw_paper import Pick, draw_paper
from generators.templates.bank import Bank
from qbank.store import EncodedPaper, encode_paper


class SharedBank(Bank):
    """Reaches a worker as its paths, and keeps its templates there from one paper to the next."""

    def __reduce__(self) -> tuple[Any, ...]:
        return _bank_in_worker, (tuple((name, str(self.paths[name])) for name in self._templates),)


@cache
def _bank_in_worker(paths: tuple[tuple[str, str], ...]) -> Bank:
    return Bank({name: Path(path) for name, path in paths})


def draw_set(bank: Bank, seed: int, task: tuple[str, Sequence[Pick]]) -> EncodedPaper:
    name, picks = task
    return encode_paper(draw_paper(bank, picks, seed, name))
