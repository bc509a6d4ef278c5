"""Turned TIFFs, phones' photos and blotted codes."""

import numpy as np
import pytest
from PIL import Image, ImageDraw
from pillow_heif import from_pillow

from graders.scans.geometry import CODE, WIDTH
from graders.scans.pictures import load_picture, pages_of

MARKED = {"Q1": "B", "Q2": "B", "Q4": "A;C", "Q5": "1.30", "Q6": "-12.5"}

# How a picture is stored under each orientation tag, from the TIFF specification.
STORED = {
    1: lambda seen: seen,
    2: lambda seen: seen[:, ::-1],
    3: lambda seen: seen[::-1, ::-1],
    4: lambda seen: seen[::-1],
    5: lambda seen: seen.T,
    6: lambda seen: np.rot90(seen),
    7: lambda seen: seen[::-1, ::-1].T,
    8: lambda seen: np.rot90(seen, -1),
}


@pytest.mark.parametrize("compression", ["raw", "tiff_lzw"])
@pytest.mark.parametrize("orientation", STORED)
def test_a_tiff_is_loaded_the_way_up_that_its_tag_says(folder, orientation, compression):
    seen = np.arange(6 * 9, dtype=np.uint8).reshape(6, 9)
    stored, path = Image.fromarray(STORED[orientation](seen).copy()), folder / "page.tif"
    tags = {274: orientation}
    stored.save(path, tiffinfo=tags, compression=compression, save_all=True, append_images=[stored])
    assert [load_picture(page).tolist() for page in pages_of(path)] == [seen.tolist()] * 2


def test_a_heic_photo_is_read_and_a_broken_one_is_named(hall, sheet, folder):
    photo = from_pillow(Image.open(sheet["front"]).convert("RGB"))
    photo.save("IMG_1.HEIC", quality=60, enc_params={"preset": "ultrafast"})
    (folder / "IMG_2.HEIC").write_bytes((folder / "IMG_1.HEIC").read_bytes()[:2000])
    scanned = hall.scan("IMG_1.HEIC", "IMG_2.HEIC")
    assert (MARKED | {"roll": "007"}).items() <= hall.rows()[0].items()
    assert scanned.notes[0].startswith("IMG_2.HEIC: the file is damaged")


def blot(path, across, down, radius):
    """Inks a disc on the QR code, `across` and `down` of the way from its top left corner."""
    image = Image.open(path)
    x, y, scale = CODE.x + across * CODE.width, CODE.y + down * CODE.height, image.width / WIDTH
    ImageDraw.Draw(image).circle((x * scale, y * scale), radius * scale, fill=30)
    image.save("blotted.png")
    return "blotted.png"


@pytest.mark.parametrize("corner", [(0.1, 0.1), (0.9, 0.1), (0.1, 0.9)])
def test_a_blot_on_a_corner_of_the_code_is_read_through(hall, sheet, corner):
    hall.scan(blot(sheet["front"], *corner, 3))
    assert (MARKED | {"roll": "007"}).items() <= hall.rows()[0].items()


def test_a_sheet_whose_code_is_lost_waits_for_a_person_and_keeps_its_answers(hall, sheet):
    scanned = hall.scan(blot(sheet["front"], 0.4, 0.4, 10), sheet["back"])
    assert (scanned.sides, scanned.unread) == (2, 0)
    assert (MARKED | {"roll": "?007", "set": "?A"}).items() <= hall.rows()[0].items()
    assert "check that the sheet is of this test" in hall.review_page
    assert hall.results()["007"] == (1, "provisional")
    hall.correct(0, roll="007", set="A", Q3="")
    hall.scan()
    assert hall.results() == {"007": (5, "final")}
