"""Reading one page of a scan: whose sheet it is, and what is marked on it."""

from base64 import b64encode
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, product

import cv2

from graders.scans.bubbles import inspect
from graders.scans.code import fingerprint, parse_code
from graders.scans.geometry import HEADER, MOST_SETS, Box, Field, header_fields, lay_out
from graders.scans.locate import SCALE, Array, FlatPage, find_pages, is_blank, shrink
from graders.scans.marks import Reading, State, read_field
from graders.scans.pictures import BadPicture, Source, load_picture
from graders.scans.sides import ReadSide, Unread

LEAST_DPI = 90

_AROUND = 2.5  # millimetres shown round a doubtful answer
_NO_CORNERS = "no bubble sheet with all four corner squares is in view; scan the whole page again"
_NO_CODE = "the QR code cannot be read, or the picture is mirrored; scan the page again"
_CHECK_ROLL = "the QR code cannot be read; check that the sheet is of this test, and type its roll"
_CHECK_SET = "the QR code cannot be read; type the set that is printed on the sheet"
_CHANGED = (
    "the sheet does not fit the test's questions: it was printed before one was replaced, or for "
    "an earlier test of this name; type its answers in"
)


@dataclass(frozen=True)
class Expected:
    """A test, as the reader needs it.

    `sets` gives the name and shape of each set by its token, and `rolls` each roll whose token is
    not the roll itself. `offered` are the sets that a candidate may mark. `columns` is the width of
    the numerical grids, which is needed only where a sheet's own code cannot be read.
    """

    tag: str
    sets: Mapping[str, tuple[str, str]]
    offered: tuple[str, ...]
    rolls: Mapping[str, str]
    columns: int = 6


def read_source(expected: Expected, source: Source) -> list[ReadSide | Unread]:
    """Return each sheet on a page, or why there is none. A blank page gives nothing."""
    cv2.setNumThreads(1)  # pages are spread over processes already
    try:
        return _read_picture(expected, source, load_picture(source))
    except BadPicture as error:
        return [Unread(source.id, source.place, str(error))]
    except cv2.error:  # a picture of some freakish shape must not stop the batch
        return [Unread(source.id, source.place, _NO_CORNERS)]


def _read_picture(expected: Expected, source: Source, picture: Array) -> list[ReadSide | Unread]:
    pages = find_pages(picture) if min(picture.shape) >= 100 else []
    if not pages and not is_blank(picture):
        return [Unread(source.id, source.place, _NO_CORNERS, _jpeg(picture, 500))]
    if pages and not pages[0].code:
        return [_read_without_code(expected, pages, source)]
    ids = [source.id + (f"-{n}" if n else "") for n in range(len(pages))]
    return [_read(expected, page, id_, source.place) for page, id_ in zip(pages, ids, strict=True)]


def _read(expected: Expected, page: FlatPage, id_: str, place: str) -> ReadSide | Unread:
    """Read one scanned side of a bubble sheet, or say why it cannot be read."""

    def unread(problem: str) -> Unread:
        return Unread(id_, place, problem, _jpeg(page.image, 700))

    code = parse_code(page.code)
    if code is None:
        return unread(_NO_CODE)
    if code.test != expected.tag:
        return unread("this sheet belongs to another test; scan it under that test's name")
    name, shape = expected.sets.get(code.set, ("", "[]"))
    sides = lay_out(shape, code.columns)
    if code.side > len(sides):
        return unread(_CHANGED)
    header = header_fields(expected.offered, code.side, named=bool(code.roll))
    fields = (*header, *sides[code.side - 1].fields)
    if fingerprint(fields) != code.layout:
        return unread(_CHANGED)

    readings, fault = _read_fields(page, fields)
    if fault and not code.roll:
        return unread(f"{fault}; scan it again")
    if not code.roll and not any(r.text for r in readings.values()):
        return unread("nothing is marked on this side, not even a roll number; check whose it is")
    if code.roll:
        readings["roll"] = _printed_roll(code.roll, expected.rolls)
    readings["set"] = _set(name, None if fault else readings.get("set"))
    pictures = {"header": _jpeg(page.image, 700)} if fault else _cut_outs(page, fields, readings)
    named = bool(code.roll)
    return ReadSide(id_, place, name, code.side, len(sides), named, readings, pictures, fault)


def _cut_outs(
    page: FlatPage, fields: Sequence[Field], readings: Mapping[str, Reading]
) -> dict[str, str]:
    """Return pictures of the header and of each answer that is in doubt."""
    doubtful = (field for field in fields if readings[field.label].problem)
    pictures = {field.label: _jpeg(_crop(page, field.box), 700) for field in doubtful}
    return {"header": _jpeg(_crop(page, HEADER, 0), 560)} | pictures


def _read_without_code(
    expected: Expected, pages: Sequence[FlatPage], source: Source
) -> ReadSide | Unread:
    """Read a page by the one side of this test whose bubbles it shows.

    Only the code says which test and set a sheet is of. So its roll is always left in doubt, and
    nothing is graded until a person has looked.
    """
    shapes = list(dict.fromkeys(shape for _, shape in expected.sets.values()))
    fits = []
    for page, shape in product(pages, shapes if len(shapes) <= MOST_SETS else ()):
        sides = lay_out(shape, expected.columns)
        for (number, side), named in product(enumerate(sides, 1), (False, True)):
            fields = (*header_fields(expected.offered, number, named=named), *side.fields)
            if side.fields and _shows_all_bubbles(page, fields):
                fits.append((page, shape, number, len(sides), named, fields))
    # A short side also fits the top of a longer one, so the side with the most bubbles is meant.
    sizes = [sum(len(field.bubbles) for field in fit[-1]) for fit in fits]
    if sizes.count(max(sizes, default=0)) != 1:
        return Unread(source.id, source.place, _NO_CODE, _jpeg(pages[0].image, 700))
    page, shape, number, count, named, fields = fits[sizes.index(max(sizes))]
    readings, _ = _read_fields(page, fields)
    readings["roll"] = Reading(readings.get("roll", Reading("")).text, _CHECK_ROLL)
    sets = [name for name, own in expected.sets.values() if own == shape]
    if len(sets) == 1:
        readings["set"] = _set(sets[0], readings.get("set"))
    elif expected.offered:  # In a personal test, the roll tells the set.
        readings["set"] = Reading(readings.get("set", Reading("")).text, _CHECK_SET)
    pictures = _cut_outs(page, fields, readings) | {"header": _jpeg(page.image, 900)}
    printed_for = sets[0] if len(sets) == 1 else ""
    return ReadSide(source.id, source.place, printed_for, number, count, named, readings, pictures)


def _shows_all_bubbles(page: FlatPage, fields: Sequence[Field]) -> bool:
    found = inspect(page.image, [bubble for field in fields for bubble in field.bubbles])
    hidden = any(mark.state is State.HIDDEN for mark in found.marks)
    return page.dpi >= LEAST_DPI and not found.fault and not hidden


def _read_fields(page: FlatPage, fields: Sequence[Field]) -> tuple[dict[str, Reading], str]:
    found = inspect(page.image, [bubble for field in fields for bubble in field.bubbles])
    fault = "the page is too small in the picture" if page.dpi < LEAST_DPI else found.fault
    if fault:
        return {field.label: Reading("", fault) for field in fields}, fault
    marks = iter(found.marks)
    return {f.label: read_field(f, list(islice(marks, len(f.bubbles)))) for f in fields}, ""


def _printed_roll(token: str, rolls: Mapping[str, str]) -> Reading:
    if token.startswith("*") and token not in rolls:
        return Reading("", "the roll printed on the sheet is no longer on the roster")
    return Reading(rolls.get(token, token))


def _set(printed: str, marked: Reading | None) -> Reading:
    if marked is None or marked.text == printed or marked == Reading(""):
        return Reading(printed)
    if not marked.text:
        return Reading(printed, marked.problem)
    return Reading(marked.text, f"the sheet is for set {printed}, but set {marked.text} is marked")


def _crop(page: FlatPage, box: Box, margin: float = _AROUND) -> Array:
    left, top = (round((edge - margin) * SCALE) for edge in (box.x, box.y))
    width, height = (round((edge + 2 * margin) * SCALE) for edge in (box.width, box.height))
    return page.image[top : top + height, left : left + width]


def _jpeg(image: Array, longest: int) -> str:
    _, content = cv2.imencode(".jpg", shrink(image, longest), [cv2.IMWRITE_JPEG_QUALITY, 60])
    return b64encode(content.tobytes()).decode()
