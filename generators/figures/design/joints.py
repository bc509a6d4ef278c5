"""Cotter joints."""

from generators.figures.kit import Drawing


def spigot() -> Drawing:
    """Draw the spigot end of a cotter joint."""
    d = Drawing()
    d.rect((0, -6), (24, 6), fill="light")
    d.rect((24, -13), (31, 13), fill="light")
    d.rect((31, -8), (70, 8), fill="light")
    d.rect((46, -2), (59, 2), fill="white")
    d.force((0, 0), "left", "$P$", pull=True)
    d.dimension((11, -6), (11, 6), "$d$", 0)
    d.vdim((70, -8), (70, 8), "$d_2$", x=77)
    d.vdim((31, -13), (31, 13), "$d_3$", x=87)
    d.hdim((24, -13), (31, -13), "$t_1$", y=-19)
    d.hdim((59, 2), (70, 8), "$a$", y=18)
    d.leader((53, -2), "Slot of width $t$", 300, 18)
    d.leader((27, 13), "Collar", 120)
    return d
