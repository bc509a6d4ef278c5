"""Masses on isolators."""

from generators.figures.kit import Drawing


def mass_on_moving_base(mass: float, base_amplitude: float, cycles_per_second: float) -> Drawing:
    """Draw a mass on an isolator whose base vibrates."""
    d = Drawing()
    d.bar((-18, 0), (18, 0), width=3)
    d.label((-18, 0), "Base", "left")
    d.spring((0, 1.5), (0, 22), "$k$", "left")
    d.block((0, 28), mass, width=22, height=12)
    d.line((11, 28), (26, 28), style="thin")
    d.arrow((24, 28), (24, 37), "$x$", side="right")
    d.line((18, 0), (26, 0), style="thin")
    d.arrow((24, 0), (24, 9), "$y$", side="right")
    d.label((0, -2), f"Amplitude {base_amplitude} at {cycles_per_second}", "below")
    return d
