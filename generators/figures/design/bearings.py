"""Journal bearings."""

from generators.figures.kit import Drawing, Point, polar


def thick_films() -> Drawing:
    """Draw the kinds of thick-film journal bearing."""
    d = Drawing()
    # A journal turning anticlockwise drags oil down its left side, and is pushed to the right.
    journal = polar(2.4, -55)
    for x, centre, name in ((0, journal, "Hydrodynamic"), (66, polar(0.6, -90), "Hydrostatic")):
        d.circle((x, 0), 19, hatch=True)
        d.circle((x, 0), 15, fill="grey")
        d.circle(centre + Point(x, 0), 11.6, fill="white")
        d.dot(centre + Point(x, 0))
        d.force(centre + Point(x, 0), "down", "$W$", length=6, pull=True)
        d.text((x, -33), name)
    d.moment(journal, "", radius=7.5, side="above", sweep=120)
    d.leader(polar(13.6, 205), "Oil wedge", 205, 10)
    d.leader(polar(14.5, -55), "Thinnest film", -65, 10)
    d.rect((64.6, -24), (67.4, -14.6), fill="grey")
    d.arrow((66, -30), (66, -24.5), "Oil from pump", side="right")
    d.leader(polar(13.4, 40, (66, 0)), "Oil film", 40, 10)
    return d
