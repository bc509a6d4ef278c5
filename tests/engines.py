"""Choosing or hiding the PDF engines in a test."""

from functools import cache

import pytest

from graders.errors import QbankError
from qbank.export.pdf.engines import choice


@cache
def engine_works(name):
    try:
        return bool(choice.choose_engine(name, bulk=False))
    except QbankError:
        return False


def can_print():
    return any(map(engine_works, choice.ENGINES))


def use_engine(monkeypatch, name):
    if not engine_works(name):
        pytest.skip(f"the engine {name} does not work here")
    monkeypatch.setenv("QBANK_ENGINE", name)


def hide_engines(monkeypatch):
    def missing():
        raise QbankError("It is not installed.")

    monkeypatch.delenv("QBANK_ENGINE", raising=False)
    for name, (_, remedy) in choice.ENGINES.items():
        monkeypatch.setitem(choice.ENGINES, name, (missing, remedy))
