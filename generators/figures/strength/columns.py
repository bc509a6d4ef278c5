"""Columns."""

from math import pi, sin

from generators.figures.kit import Drawing


def three_states() -> Drawing:
    """Draw a column in stable, neutral and unstable equilibrium."""
    d = Drawing()
    states = (("Stable", "<", 0), ("Neutral", "=", 3), ("Unstable", ">", 8))
    for at, (name, sign, bow) in enumerate(states):
        x, height = 32 * at, 30 - bow / 4
        d.line((x, 0), (x, height), style="centre")
        d.curve([(x + bow * sin(pi * n / 8), height * n / 8) for n in range(9)], style="thick")
        d.pin_support((x, 0))
        d.pin((x, height))
        d.force((x, height + 1), "down", f"$P$ {sign} $P_{{cr}}$", length=8)
        d.text((x, -11), name)
    return d
