import csv
import shutil
from dataclasses import replace

import numpy as np
import pytest

pytest.importorskip("cv2")

from benchmarks.scans import print_sheets
from qbank import scan_sheets

# The key is B for an MCQ, A;C for an MSQ, and 1.2 to 1.4. Q23 and Q24 are on the second side.
TYPES = ["MCQ"] * 3 + ["MSQ"] + ["NAT"] * 20


class Hall:
    """A printed test of two sides, in a folder of its own."""

    def __init__(self, printed):
        self.printed, self.out = printed, printed.where["out"]

    def side(self, number, roll="", candidate=0, **answers):
        side = self.printed.side(candidate, number - 1, np.random.default_rng(1), dpi=150)
        for label, text in {"roll": roll, **answers}.items():
            if text:
                side.answer(self.field(number, label.removeprefix("Q")), text)
        return side

    def field(self, number, label):
        return next(f for f in self.printed.fields[number - 1] if f.label == label)

    def picture(self, side, name, *spoils):
        return side.scan(self.printed.folder / "scans" / f"{name}.jpg", spoils)

    def scan(self, *files):
        return scan_sheets(self.printed.name, files, **self.printed.where)

    def rows(self, file="scanned.csv"):
        with (self.out / file).open(encoding="utf-8-sig", newline="") as opened:
            return list(csv.DictReader(opened))

    def results(self):
        rows = self.rows("results.csv")
        return {row["roll"]: (float(row["total"] or 0), row["status"]) for row in rows}

    def save(self, rows):
        with (self.out / "scanned.csv").open("w", encoding="utf-8", newline="") as opened:
            writer = csv.DictWriter(opened, list(rows[0]))
            writer.writeheader()
            writer.writerows(rows)

    def correct(self, index, **cells):
        rows = self.rows()
        rows[index].update(cells)
        self.save(rows)

    @property
    def review_page(self):
        return (self.out / "scan-review.html").read_text(encoding="utf-8")


@pytest.fixture(scope="session")
def printed_once(tmp_path_factory):
    return print_sheets(tmp_path_factory.mktemp("printed"), "mock", TYPES, "+1/0")


@pytest.fixture
def hall(printed_once, folder):
    shutil.copytree(printed_once.folder, folder, dirs_exist_ok=True)
    return Hall(replace(printed_once, folder=folder))


@pytest.fixture(scope="session")
def sheet(printed_once, tmp_path_factory):
    """Pictures of the sides of roll 007, worth 4 and 1, with a half-filled B under Q3."""
    hall = Hall(printed_once)
    folder = tmp_path_factory.mktemp("sheet")
    front = hall.side(1, "007", set="A", Q1="B", Q2="B", Q4="A;C", Q5="1.30", Q6="-12.5")
    front.mark(hall.field(1, "3").bubbles[1], "half")
    return {
        "front": front.scan(folder / "front.jpg"),
        "front again": front.scan(folder / "front again.jpg", ["turned", "tilt"]),
        "back": hall.side(2, "007", Q24="1.25").scan(folder / "back.jpg", ["turned"]),
        "back, no roll": hall.side(2, Q24="1.25").scan(folder / "nobody.jpg"),
        "another back": hall.side(2, "007", Q24="9").scan(folder / "another.jpg"),
    }
