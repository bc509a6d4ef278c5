"""The figures that are kept in the store for a screen."""

from contextlib import closing
from pathlib import Path

import qbank
from qbank.jobs.marking.doubts import waiting_by_test
from qbank.jobs.marking.history import read_events
from qbank.jobs.series.overview import STANDINGS, card_part, read_overview, refresh_overview
from qbank.workspace import Workspace


def test_kept_standings_hold_until_a_result_changes(on_either_store):
    on_either_store.test("t", {"1": "AAAA", "2": "AAB?"})
    with closing(Workspace(Path())) as workspace:
        assert not read_overview(workspace, "year", STANDINGS).current
        refresh_overview(workspace, "year")
        kept = read_overview(workspace, "year", card_part("2"))
        assert kept.current and kept.content["standing"]["average"] == 100 * 7 / 16
        assert waiting_by_test(workspace) == {"t": (0, 1)}
        qbank.amend_key("t", 3, key="B", by="A teacher")
        assert not read_overview(workspace, "year", STANDINGS).current
        amendment, upload = read_events(workspace, "t", limit=5)
        assert amendment.by == "A teacher" and set(upload.rolls) == {"1", "2"}
