"""Doubts as values, for a front that shows their pictures and takes corrections."""

from base64 import b64decode
from contextlib import closing
from io import BytesIO

import pytest
from PIL import Image

from graders.errors import Conflict
from qbank.jobs.scanning.scan import review_scans, settle_doubts
from qbank.workspace import Workspace


def test_a_doubt_comes_with_its_cut_out_and_is_settled_for_good(hall, sheet, folder):
    hall.scan(sheet["front"], sheet["back"])
    with closing(Workspace(folder, **hall.printed.where)) as workspace:
        (row,) = review_scans(workspace, "mock").rows
        (doubt,) = row.doubts
        assert (row.roll, doubt.what, doubt.cell) == ("007", "Q3", "?B")
        cut_out = Image.open(BytesIO(b64decode(doubt.picture)))
        assert cut_out.width > 2 * cut_out.height  # one row of options
        with pytest.raises(Conflict, match="deleted or joined"):
            settle_doubts(workspace, "mock", {("s0", "Q3"): "B"})
        assert settle_doubts(workspace, "mock", {(row.id, "Q3"): "B"}).doubts == 0
        hall.scan(sheet["front again"])
        assert review_scans(workspace, "mock").rows == ()
    assert hall.results() == {"007": (6, "final")}
