"""Hazard-rate curves and vibration spectra."""

import math

from generators.figures.kit import Drawing


def hazard_option(variant: str) -> Drawing:
    """Draw a hazard rate that is falling, level, linear, steepening or shaped like a bathtub."""
    d = Drawing()

    def hazard(age: float) -> float:
        return {
            "falling": 0.18 / math.sqrt(age + 0.04),
            "level": 0.5,
            "linear": 0.9 * age,
            "steepening": age**3,
            "bathtub": 0.2 + 0.7 * (age / 0.475 - 1) ** 6,
        }[variant]

    d.sketch("Age", "Hazard rate").plot(hazard, 0, 0.95)
    return d


def spectrum(peaks: tuple[float, ...], heights: tuple[float, ...]) -> Drawing:
    """Draw spectral lines, each labelled with its frequency in hertz."""
    d = Drawing()
    g = d.axes((0, 1.2 * max(peaks)), (0, 1.2), "Frequency", "Amplitude", size=(90, 36))
    for peak, height in zip(peaks, heights, strict=True):
        g.line([(peak, 0), (peak, height)])
        d.label(g(peak, height), f"{peak:g} Hz", "above right", small=True)
    return d
