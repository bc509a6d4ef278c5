"""Judging each bubble of a flattened page: empty, filled, or something for a person to look at."""

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from graders.scans.geometry import MARKERS, RADIUS, Bubble
from graders.scans.locate import SCALE, Array, darkness
from graders.scans.marks import Mark, State

_DRIFT = 10  # pixels by which a curled page may carry a bubble from its place: under half a pitch
_NEIGHBOURHOOD = 9.0  # millimetres over which bubbles drift together
_HALF = 15  # pixels from the centre of a bubble's patch to its edge

_Y, _X = (np.mgrid[-_HALF : _HALF + 1, -_HALF : _HALF + 1] / SCALE).astype(np.float32)
_R = np.hypot(_X, _Y)
_INSIDE = _R <= RADIUS - 0.45
_RING = np.abs(_R - RADIUS) <= 0.17
_BESIDE_RING = (np.abs(_R - RADIUS) <= 0.55) & (np.abs(_R - RADIUS) > 0.25)
_RING_FILTER = (_RING / _RING.sum() - _BESIDE_RING / _BESIDE_RING.sum()).astype(np.float32)
# The paper between four neighbouring bubbles: only a cross or a circle round a bubble inks it.
_CORNERS = [
    (_R >= 2.35) & (_R <= 2.9) & (np.abs(_X * across - _Y * down) <= 0.7) & (_X * across > 0)
    for across in (-1, 1)
    for down in (-1, 1)
]

# Shares of full black. Each lies in the gap between the two kinds of mark that it parts.
_TRACE = 0.045  # more ink than this, beyond the printed letter, is not an empty bubble
_TRACE_ON_GRAINY_PAGE = 0.08
_PALEST_FILL = 0.33
_SHARE_OF_USUAL = 0.62  # a fill paler than this share of the candidate's others was rubbed out
_COVER = 0.85
_STROKE = 0.13


@dataclass(frozen=True)
class Inspection:
    """A mark for each bubble. With a `fault`, none of them can be trusted."""

    marks: tuple[Mark, ...]
    fault: str


def inspect(page: Array, bubbles: Sequence[Bubble]) -> Inspection:
    """Return how each bubble is marked on a flattened page."""
    dark = darkness(page, 8 * SCALE)
    dark /= max(0.2, _black(dark))
    places = np.array([(bubble.x, bubble.y) for bubble in bubbles], np.float32)
    drift = _drift(dark, places)
    patches = _patches(dark, places * SCALE + drift, _HALF)

    inside = patches[:, _INSIDE]
    tone = np.quantile(inside, 0.6, axis=1)
    cover = (inside > 0.5 * tone[:, None]).mean(axis=1)
    ink = inside.mean(axis=1)
    extra = ink - _printed_ink(ink, [bubble.symbol for bubble in bubbles])
    # Half the empty bubbles hold less ink than usual; no mark does. They show the page's grain.
    below = extra[extra < 0]
    grain = float(np.median(-below)) * 1.5 if below.size else 0.0
    trace = float(np.clip(5 * grain, _TRACE, _TRACE_ON_GRAINY_PAGE))

    solid = (cover >= _COVER) & (tone >= _PALEST_FILL) & (extra >= 0.2)
    usual = float(np.quantile(tone[solid], 0.6)) if solid.any() else 1.0
    strokes = np.array([np.quantile(patches[:, corner], 0.8, axis=1) for corner in _CORNERS])
    struck = (strokes - np.median(strokes) > _STROKE).sum(axis=0) >= 3
    ring = patches[:, _RING].mean(axis=1)
    hidden = ring < 0.55 * np.median(ring)

    states = np.select(
        [
            struck,
            solid & (tone >= _SHARE_OF_USUAL * usual),
            (extra > trace) & (cover >= _COVER),
            extra > trace,
            hidden,
        ],
        [State.STRUCK, State.FILLED, State.FAINT, State.PARTIAL, State.HIDDEN],
        State.EMPTY,
    )
    marks = tuple(map(Mark, map(State, states.tolist()), extra.tolist()))

    sharpness = float(np.quantile((patches * _RING_FILTER).sum(axis=(1, 2)), 0.75))
    fault = ""
    if sharpness < 0.03:
        fault = "the page is too blurred or too pale to read"
    elif np.abs(drift).max() >= _DRIFT - 0.5 or hidden.mean() > 0.05:
        # One row could then be taken for the next, anywhere on the page.
        fault = "the page is folded, curled or partly covered"
    elif grain > _TRACE_ON_GRAINY_PAGE / 3:
        fault = "the page is too speckled to read"
    return Inspection(marks, fault)


def _black(dark: Array) -> float:
    """How dark the corner markers came out: the darkest that this scanner sees anything."""
    return float(np.median(_patches(dark, np.array(MARKERS, np.float32) * SCALE, 2 * SCALE)))


def _patches(image: Array, centres: Array, half: int) -> Array:
    down, across = np.mgrid[-half : half + 1, -half : half + 1].reshape(2, 1, -1).astype(np.float32)
    centres = centres.astype(np.float32)
    x, y = centres[:, :1] + across, centres[:, 1:] + down
    return cv2.remap(image, x, y, cv2.INTER_LINEAR).reshape(-1, 2 * half + 1, 2 * half + 1)


def _drift(dark: Array, places: Array) -> Array:
    """How far each bubble lies from where the corner markers put it, by the rings around it."""
    top = int(places[:, 1].min() * SCALE) - _DRIFT - _HALF
    bottom = int(places[:, 1].max() * SCALE) + _DRIFT + _HALF
    rings = cv2.filter2D(np.minimum(dark[top:bottom], 0.6), -1, _RING_FILTER[2:-2, 2:-2])
    size = 2 * _DRIFT + 1
    windows = _patches(rings, places * SCALE - (0, top), _DRIFT).reshape(len(places), -1)
    _, first, tile = np.unique(places // 8, axis=0, return_index=True, return_inverse=True)
    windows = np.array([windows[tile.ravel() == n].sum(axis=0) for n in range(len(first))])
    apart = ((places[first, None] - places[None, first]) ** 2).sum(axis=2)
    weights = np.exp(-apart / (2 * _NEIGHBOURHOOD**2))
    # A loop, because a matrix product would start threads in every worker process.
    votes = np.array([(windows[w > 0.05] * w[w > 0.05, None]).sum(axis=0) for w in weights])
    peaks = np.column_stack(np.divmod(votes.argmax(axis=1), size))
    votes, each = votes.reshape(-1, size, size), np.arange(len(first))
    y, x = np.clip(peaks, 1, size - 2).T

    def vertex(before: Array, after: Array) -> Array:
        bend = np.maximum(2 * votes[each, y, x] - before - after, 1e-6)
        return np.asarray(np.clip((after - before) / (2 * bend), -0.5, 0.5))

    fine_x = vertex(votes[each, y, x - 1], votes[each, y, x + 1])
    fine_y = vertex(votes[each, y - 1, x], votes[each, y + 1, x])
    drift: Array = peaks[:, ::-1] + np.column_stack([fine_x, fine_y]) - _DRIFT
    return drift[tile.ravel()]


def _printed_ink(ink: Array, symbols: Sequence[str]) -> Array:
    """The ink of an empty bubble with each one's letter, as this page was printed and scanned.

    It is capped by that of the page's other letters, for a candidate who marks B throughout.
    """
    usual = float(np.quantile(ink, 0.25))
    printed = np.empty_like(ink)
    letters = np.array(symbols)
    for symbol in set(symbols):
        same = letters == symbol
        lightest = np.quantile(ink[same], 0.1, method="lower")
        empty = ink[same & (ink <= lightest + _TRACE)]
        printed[same] = min(float(np.median(empty)), min(1.4 * usual + 0.01, 0.4))
    return printed
