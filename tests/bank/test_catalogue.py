"""The bank against the reference catalogue of problem kinds and their worked cases."""

import os
from pathlib import Path

import pytest
import yaml

from generators.checking.examples import disagreements, read_givens
from generators.templates.bank import load_bank
from generators.templates.schema import ExampleFields
from graders.functions import same

FOLDER = Path(os.environ.get("QBANK_REFERENCE") or "nowhere", "catalogue")
ENTRIES = [
    entry
    for path in sorted(FOLDER.glob("*.yaml"))
    for entry in yaml.load(path.read_text(encoding="utf-8"), yaml.CSafeLoader)
]
BANK = load_bank()

pytestmark = pytest.mark.skipif(not ENTRIES, reason="QBANK_REFERENCE names no catalogue")


@pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry["id"])
def test_entry_is_a_template(entry):
    template = BANK.template(entry["id"])
    assert template.entry.figure or not entry["figure"]
    assert ("written" in template.entry.forms) == (entry["kind"] == "descriptive")
    if entry["kind"] not in ("numeric", "design"):
        return
    assert template.solver
    assert entry["answers"].keys() <= template.fields.ask.keys()
    case = ExampleFields(givens=entry["givens"], answers=entry["answers"])
    assert list(disagreements(template, case)) == []
    wanted = read_givens(template, entry["givens"])
    examples = [read_givens(template, each.givens) for each in template.fields.examples]
    assert any(all(same(e.get(name), wanted[name]) for name in wanted) for e in examples)
