"""Cantilevers on a rigid prop."""

from typing import Annotated, NamedTuple

from generators.solvers.kinds import Force, Length, LineLoad, Moment


class Propped(NamedTuple):
    prop_reaction: Force
    fixing_moment: Moment
    zero_shear_at: Annotated[float, "m"]
    sagging_moment: Moment


def under_uniform_load(length: Length, udl: LineLoad) -> Propped:
    """Solve a propped cantilever under a uniform load.

    The prop undoes the tip's deflection: R L^3 / 3 = w L^4 / 8. Distance is from the prop.
    """
    prop = 3 * udl * length / 8
    return Propped(prop, udl * length**2 / 2 - prop * length, prop / udl, prop**2 / (2 * udl))
