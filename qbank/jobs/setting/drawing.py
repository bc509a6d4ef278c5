"""A worker's task in drawing a test. It stands apart so that a worker need not import pandas."""

from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from generators.papers.draw_paper import Pick, draw_papers
from generators.templates.bank import Bank
from graders.items import Rules
from qbank.export.tables.set_table import SetTable, tabulate_set
from qbank.store import EncodedPaper, encode_paper


class SharedBank(Bank):
    """Reaches a worker as its paths, and keeps its templates there from one paper to the next."""

    def __reduce__(self) -> tuple[Any, ...]:
        return _bank_in_worker, (tuple((name, str(self.paths[name])) for name in self._templates),)


@cache
def _bank_in_worker(paths: tuple[tuple[str, str], ...]) -> Bank:
    return Bank({name: Path(path) for name, path in paths})


def draw_sets(
    bank: Bank, seed: int, rules: Rules, sets: Mapping[str, Sequence[Pick]]
) -> list[tuple[EncodedPaper, SetTable]]:
    """Draw some of a test's sets. Return each as the store keeps it, and as key.csv lists it."""
    papers = draw_papers(bank, sets, seed)
    tables = [tabulate_set(paper.set, paper.items, rules) for paper in papers]
    return list(zip(map(encode_paper, papers), tables, strict=True))
