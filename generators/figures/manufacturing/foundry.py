"""Patterns, moulds and cooling curves."""

from generators.figures.kit import Drawing


def stepped_part(first: float, second: float) -> Drawing:
    """Draw a finished part of two steps, with the length of each."""
    d = Drawing()
    x = 70 * first / (first + second)
    d.rect((0, -11), (x, 11), fill="light")
    d.rect((x, -6), (70, 6), fill="light")
    d.line((-4, 0), (74, 0), style="centre")
    d.hdim((0, -11), (x, -11), first, y=-19)
    d.hdim((x, -11), (70, -6), second, y=-19)
    return d


def straight_sprue() -> Drawing:
    """Draw a wide basin above a sprue of uniform bore."""
    d = Drawing()
    left = [(-22, 42), (-22, 30), (-4, 30), (-4, 0)]
    right = [(-x, y) for x, y in reversed(left)]
    d.polygon([*left, *right], fill="light", style="none")
    d.polyline([(-22, 46), *left])
    d.polyline([*right, (22, 46)])
    d.liquid((-22, 42), (22, 42))
    d.dot((0, 29), "S", "below")
    d.arrow((0, 4), (0, -6))
    d.vdim((22, 30), (22, 42), "$h_1$", x=30)
    d.vdim((4, 0), (22, 30), "$h_2$", x=30)
    return d


def flanged_mould(flange: float, boss: float, rise: float, head: float) -> Drawing:
    """Draw a mould whose flange lies in the drag and whose boss rises into the cope."""
    d = Drawing()
    half, top = 24 * boss / flange, 28 * rise / head
    metal = [(-24, 0), (-half, 0), (-half, top), (half, top), (half, 0), (24, 0), (24, -6)]
    metal += [(-24, -6), (-24, -3), (-35, -3), (-35, 28), (-31, 28), (-31, 0)]
    d.rect((-42, -13), (32, 28))
    d.line((-42, 0), (32, 0), style="thin")
    d.polygon(metal, fill="grey")
    d.text((28, 31), "Cope")
    d.text((-35, -16.5), "Drag")
    d.hdim((-half, top), (half, top), f"Ø{boss}", y=34)
    d.hdim((-24, -6), (24, -6), f"Ø{flange}", y=-20)
    d.vdim((32, 0), (half, top), rise, x=38)
    d.vdim((-42, 0), (-42, 28), head, x=-48)
    return d


def cooling_option(variant: str) -> Drawing:
    """Draw one cooling curve, to stand as an option."""
    curves = {
        "pure": [(0.2, 0.6), (0.65, 0.6)],
        "solution": [(0.17, 0.68), (0.68, 0.47)],
        "off-eutectic": [(0.12, 0.72), (0.45, 0.5), (0.75, 0.5)],
        "arrest-first": [(0.12, 0.68), (0.42, 0.68), (0.77, 0.46)],
        "smooth": [(x / 20, 0.02 + 0.93 * 0.87**x) for x in range(1, 19)],
    }
    d = Drawing()
    d.sketch("$t$", "$T$").line([(0, 0.95), *curves[variant], (0.95, 0.08)])
    return d
