"""X-ray powder patterns."""

from generators.figures.kit import Drawing, fit


def three_peaks(first_peak: float, second_peak: float, third_peak: float) -> Drawing:
    """Draw the first three peaks of a powder pattern. Their heights mean nothing."""
    d = Drawing()
    peaks = (first_peak, second_peak, third_peak)
    places = [14 + p.x for p in fit([(peak - first_peak, 0) for peak in peaks], 66, 1)]
    d.arrow((0, 0), (96, 0))
    d.label((96, 0), "$2θ$", "right")
    d.arrow((0, 0), (0, 32))
    d.label((0, 32), "Intensity")
    trace = [(0.0, 2.0)]
    for x, height, peak in zip(places, (25, 14, 10), peaks, strict=True):
        trace += [(x - 2, 2), (x - 0.8, 4), (x, height), (x + 0.8, 4), (x + 2, 2)]
        d.label((x, height), peak)
    d.polyline([*trace, (90, 2)])
    return d
