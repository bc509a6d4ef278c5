"""Rolling."""

from generators.figures.kit import Drawing, polar


def rolling_pass(entry_thickness: float, exit_thickness: float, roll_diameter: float) -> Drawing:
    """Draw a strip as it passes between two rolls."""
    d = Drawing()
    bite = polar(10, -128, (0, 13))
    d.polygon(
        [
            (-36, bite.y),
            bite,
            (0, 3),
            (32, 3),
            (32, -3),
            (0, -3),
            (bite.x, -bite.y),
            (-36, -bite.y),
        ],
        fill="light",
    )
    for sign in (1, -1):
        d.pulley((0, 13 * sign), 10)
        d.moment((0, 13 * sign), "", clockwise=sign < 0, radius=6)
    d.leader(polar(10, 30, (0, 13)), f"Diameter {roll_diameter}", 30, 6)
    d.arrow((-30, 0), (-18, 0))
    d.vdim((-36, -bite.y), (-36, bite.y), entry_thickness, x=-42)
    d.vdim((32, -3), (32, 3), exit_thickness, x=38)
    d.text((32, -19), "Not to scale")
    return d
