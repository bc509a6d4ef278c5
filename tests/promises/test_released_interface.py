"""Whatever a program, a script or a teacher's template could use in a release must still work."""

import json
from pathlib import Path

import pytest

from tests.promises.interface import PARTS, REQUIRED


def broken_promises(released, today):
    for name, facts in released.items():
        if name not in today:
            yield f"{name} is gone"
            continue
        for fact in sorted(set(facts) - set(today[name])):
            if not fact.startswith(REQUIRED):
                yield f"{name}: this no longer holds: {fact}"
        for fact in sorted(set(today[name]) - set(facts)):
            if fact.startswith(REQUIRED):
                yield f"{name} now {fact}"


@pytest.mark.parametrize("part", PARTS)
def test_every_released_fact_still_holds(part):
    today = {f"{part}: {name}": facts for name, facts in PARTS[part]()}
    snapshots = [json.loads(path.read_bytes()) for path in Path(__file__).parent.glob("*.json")]
    assert snapshots
    for snapshot in snapshots:
        released = {name: facts for name, facts in snapshot.items() if name.startswith(part)}
        assert released
        assert list(broken_promises(released, today)) == []


def test_additions_are_allowed_and_losses_are_not():
    released = {"f": ["takes a", "requires a", "takes b", "b=1"], "g": []}
    grown = {"f": ["takes a", "a=0", "takes b", "b=1", "takes c", "c=2"], "g": [], "h": []}
    assert list(broken_promises(released, grown)) == []
    assert list(broken_promises(released, {"f": ["takes a", "takes b", "requires b"]})) == [
        "f: this no longer holds: b=1",
        "f now requires b",
        "g is gone",
    ]
