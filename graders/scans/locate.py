"""Finding the sheets in a picture, and setting each one upright and flat."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, combinations, product
from typing import Any

import cv2
import numpy as np
import zxingcpp
from numpy.typing import NDArray

from graders.scans.geometry import CODE, HEIGHT, MARKER, MARKERS, WIDTH, Box

Array = NDArray[Any]

SCALE = 6  # pixels to the millimetre on a flattened page
_SEARCH_SIZE = 1200  # the longer edge of the copy in which markers are sought
_MOST_SQUARES = 12
_CODE_SCALE = 10  # pixels to the millimetre in the cut-out of the QR code
_CODE_MARGIN = 4  # millimetres
_CODE_SIZES = (21, 25, 29, 33, 37)  # the squares across a code, which grow with its text
_QR: Any = zxingcpp.BarcodeFormat.QRCode  # versions differ on its type, and all accept it
_CORNERS = np.array(MARKERS, np.float32)


@dataclass(frozen=True)
class FlatPage:
    """`code` is the QR code's text, or "" if none could be read. `dpi` is the picture's own."""

    image: Array
    code: str
    dpi: float


def find_pages(picture: Array) -> list[FlatPage]:
    """Return every sheet in a grey picture or, if no code can be read, the two likeliest frames.

    Those two are the same four corner squares, each way up.
    """
    pages: list[FlatPage] = []
    uncoded: list[FlatPage] = []
    squares = _squares(picture)
    used: set[int] = set()
    # A strip of dark desk between the paper and the picture's edge can look like a marker.
    inner = np.array(picture.shape[::-1]) - 4
    at_edge = {n for n, square in enumerate(squares) if square.min() < 3 or (square > inner).any()}
    for corners in sorted(_frames(squares), key=lambda four: not at_edge.isdisjoint(four))[:8]:
        if used.intersection(corners):
            continue
        centres = np.array([squares[n].mean(axis=0) for n in corners], np.float32)
        dpi = 25.4 * (cv2.contourArea(centres) / cv2.contourArea(_CORNERS)) ** 0.5
        to_picture = cv2.getPerspectiveTransform(_CORNERS, centres)
        code = _read_code(picture, to_picture)
        if code or not (pages or uncoded[1:]):
            image = _flatten(picture, to_picture, Box(0, 0, WIDTH, HEIGHT), SCALE, dpi)
            (pages if code else uncoded).append(FlatPage(image, code, dpi))
        if code:
            used.update(corners)
    return pages or uncoded


def shrink(picture: Array, longest: int) -> Array:
    """Return a picture with no edge longer than `longest` pixels."""
    factor = longest / max(picture.shape)
    if factor >= 1:
        return picture
    size = [max(1, round(edge * factor)) for edge in picture.shape[::-1]]
    # Averaging is quick only by whole factors, and interpolation is sound only below two.
    while picture.shape[1] >= 2 * size[0] and picture.shape[0] >= 2 * size[1]:
        even = picture[: picture.shape[0] // 2 * 2, : picture.shape[1] // 2 * 2]
        picture = cv2.resize(even, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)
    return cv2.resize(picture, size, interpolation=cv2.INTER_LINEAR)


def darkness(image: Array, reach: int) -> Array:
    """Return 0 for paper and 1 for black. Anything wider than `reach` pixels counts as shade."""
    kernel = np.ones((reach | 1, reach | 1), np.uint8)
    paper = cv2.morphologyEx(cv2.blur(image, (3, 3)), cv2.MORPH_CLOSE, kernel)
    light = cv2.divide(image, np.maximum(paper, 1), dtype=cv2.CV_32F)
    return np.subtract(1, light, out=light)


def is_blank(picture: Array) -> bool:
    """Return whether a picture is an unprinted back, with at most specks and show-through."""
    small = shrink(picture, 600)
    height, width = small.shape
    inner = darkness(small, 25)[height // 20 : -height // 20, width // 20 : -width // 20]
    return bool(inner.size and np.median(small) > 150 and (inner > 0.2).mean() < 0.0005)


def _squares(picture: Array) -> list[Array]:
    """The corners of the largest solid dark quadrilaterals, in the picture's pixels."""
    small = shrink(picture, _SEARCH_SIZE)
    dark = cv2.blur(darkness(small, max(small.shape) // 20), (3, 3))
    ink = (dark > max(0.15, 0.55 * float(np.quantile(dark[::3, ::3], 0.999)))).astype(np.uint8)
    # Opening parts a marker from a stroke of the pen that touches it.
    solid = cv2.morphologyEx(ink, cv2.MORPH_OPEN, np.ones((5, 5), np.uint8))
    found = []
    for outline in cv2.findContours(solid, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0]:
        area = cv2.contourArea(outline)
        if area < 60:
            continue
        rectangle = cv2.minAreaRect(outline)
        short, long = sorted(rectangle[1])
        x, y, width, height = cv2.boundingRect(outline)
        filled = solid[y : y + height, x : x + width].sum() > 0.9 * area
        if filled and long < 1.7 * short and area > 0.76 * short * long:
            moments = cv2.moments(outline)
            centre = np.array([moments["m10"], moments["m01"]]) / moments["m00"]
            corners = cv2.boxPoints(rectangle) - rectangle[0] + centre
            found.append((area, (corners + 0.5) * max(picture.shape) / max(small.shape) - 0.5))
    found.sort(key=lambda square: -square[0])
    return [corners.astype(np.float32) for _, corners in found[:_MOST_SQUARES]]


def _frames(squares: list[Array]) -> list[tuple[int, ...]]:
    """Each four squares that could be a page's markers, clockwise from top left, best first."""
    centres = np.array([square.mean(axis=0) for square in squares], np.float32)
    areas = [cv2.contourArea(square) for square in squares]
    frames = []
    for four in combinations(range(len(squares)), 4):
        if areas[four[0]] > 3.5 * areas[four[3]]:  # filled bubbles, beside a marker
            continue
        spokes = centres[list(four)] - centres[list(four)].mean(axis=0)
        ring = [four[n] for n in np.argsort(np.arctan2(spokes[:, 1], spokes[:, 0]))]
        if not cv2.isContourConvex(centres[ring]):
            continue
        for order in (ring, ring[1:] + ring[:1]):
            to_page = cv2.getPerspectiveTransform(centres[order], _CORNERS)
            outlines = np.concatenate([squares[n] for n in order])[None]
            on_page = cv2.perspectiveTransform(outlines, to_page).reshape(4, 4, 2)
            misfit = float(np.abs(np.ptp(on_page, axis=1) / MARKER - 1.03).max())
            if misfit < 0.33:
                frames += [(misfit, tuple(order)), (misfit, tuple(order[2:] + order[:2]))]
    return [order for _, order in sorted(frames)]


def _flatten(picture: Array, to_picture: Array, box: Box, scale: int, dpi: float) -> Array:
    """Cut `box` of the page out of a scan and straighten it, at `scale` pixels to a mm."""
    to_page = np.array([[1 / scale, 0, box.x], [0, 1 / scale, box.y], [0, 0, 1]])
    if (span := round(dpi / 25.4 / scale)) > 1:  # or thin lines would fall between the samples
        picture = cv2.GaussianBlur(picture, (span | 1, span | 1), span / 3)
    return cv2.warpPerspective(
        picture,
        to_picture @ to_page,
        (round(box.width * scale), round(box.height * scale)),
        flags=cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP,
        borderMode=cv2.BORDER_REPLICATE,
    )


def _read_code(picture: Array, to_picture: Array) -> str:
    margin = _CODE_MARGIN
    around = Box(
        CODE.x - margin, CODE.y - margin, CODE.width + 2 * margin, CODE.height + 2 * margin
    )
    crop = _flatten(picture, to_picture, around, _CODE_SCALE, 0)
    for attempt in chain(_cleaned_copies(crop), _redrawn_codes(crop)):
        for found in zxingcpp.read_barcodes(attempt, formats=_QR):
            # A mirrored page puts the code where an upright one has it, and no bubble with it.
            corner = found.position.top_left
            if max(corner.x, corner.y) < attempt.shape[0] / 3:
                return bytes(found.bytes).decode("utf-8", "replace")
    return ""


def _redrawn_codes(crop: Array) -> Iterator[Array]:
    """Yield clean drawings of a QR code, with the patterns that every code has put back.

    A reader finds a code by the patterns in its corners, so one blot there hides all of it. We
    know where the code is without them, and its own error correction checks the rest.
    """
    ink = cv2.GaussianBlur(darkness(crop, 12 * _CODE_SCALE), (0, 0), 1.5)
    for size, down, across in product(_CODE_SIZES, (0, -3, 3), (0, -3, 3)):
        millimetres = _CODE_MARGIN + (np.arange(size) + 0.5) * CODE.width / size
        centres = np.round(millimetres * _CODE_SCALE).astype(int)
        squares = ink[np.ix_(centres + down, centres + across)]
        dark = squares > np.quantile(squares, (0.2, 0.7)).mean()
        dark[6, :] = dark[:, 6] = np.arange(size) % 2 == 0
        rows, columns = np.indices(dark.shape)
        patterns = [(3, 3, 4), (3, size - 4, 4), (size - 4, 3, 4)]
        for row, column, reach in patterns + [(size - 7, size - 7, 2)] * (size > 21):
            ring = np.maximum(abs(rows - row), abs(columns - column))
            inked = np.isin(ring, (0, 1, 3) if reach == 4 else (0, 2))
            dark = np.where(ring <= reach, inked, dark)
        yield np.kron(np.pad(~dark, 4, constant_values=True), np.full((4, 4), 255, np.uint8))


def _cleaned_copies(crop: Array) -> Iterator[Array]:
    yield crop
    even = cv2.medianBlur(np.clip(255 * (1 - darkness(crop, 71)), 0, 255).astype(np.uint8), 3)
    yield cv2.addWeighted(even, 2.0, cv2.GaussianBlur(even, (0, 0), 4), -1.0, 0)
    smooth = cv2.GaussianBlur(even, (0, 0), 1.5)
    middle, _ = cv2.threshold(smooth, 0, 255, cv2.THRESH_OTSU)
    for shift in (0, -25, 25):
        yield cv2.threshold(smooth, middle + shift, 255, cv2.THRESH_BINARY)[1]
