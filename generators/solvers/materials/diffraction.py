"""The structure of a cubic metal from its X-ray powder pattern."""

from math import asin, sin, sqrt
from typing import Annotated, NamedTuple

from generators.solvers.kinds import Angle, Density

Spacing = Annotated[float, "nm"]

AVOGADRO = 6.022e23


class _Lattice(NamedTuple):
    index_sums: tuple[int, ...]  # h² + k² + l² of the first four reflections
    atoms: int
    radius_per_edge: float
    on_plane: dict[str, float]  # atoms on the part of a plane that lies in one cell
    on_line: dict[str, int]


_LATTICES = {
    "BCC": _Lattice(
        (2, 4, 6, 8),
        2,
        sqrt(3) / 4,
        {"100": 1, "110": 2, "111": 0.5},
        {"100": 1, "110": 1, "111": 2},
    ),
    "FCC": _Lattice(
        (3, 4, 8, 11),
        4,
        sqrt(2) / 4,
        {"100": 2, "110": 2, "111": 2},
        {"100": 1, "110": 2, "111": 1},
    ),
}
_AREA_PER_FACE = {"100": 1, "110": sqrt(2), "111": sqrt(3) / 2}


class CubicMetal(NamedTuple):
    spacing: Spacing
    sine_ratio: float
    lattice: str
    first_sum: int
    fourth_sum: int
    edge: Spacing
    radius: Spacing
    atoms: int
    density: Density
    fourth_sine: float
    fourth_peak: Angle
    plane_atoms: float
    plane_area: float
    planar_density: Annotated[float, "nm^-2"]
    line_atoms: int
    line_length: float
    linear_density: Annotated[float, "nm^-1"]


def powder_pattern(
    wavelength: Spacing,
    first_peak: Angle,
    second_peak: Angle,
    molar_mass: Annotated[float, "g/mol"],
    plane: str,
    direction: str,
    avogadro: Annotated[float, "mol^-1"] = AVOGADRO,
) -> CubicMetal:
    """Bragg's law in the first order; a peak is given by 2θ. The cell is sized by the first."""
    sine = sin(first_peak / 2)
    ratio = (sine / sin(second_peak / 2)) ** 2
    for name, cell in _LATTICES.items():
        if abs(ratio - cell.index_sums[0] / cell.index_sums[1]) < 0.03:
            return _describe_cubic_metal(
                name, wavelength, sine, ratio, molar_mass / avogadro, plane, direction
            )
    raise ValueError("the peaks fit neither a BCC nor an FCC lattice")


def _describe_cubic_metal(
    name: str,
    wavelength: float,
    sine: float,
    ratio: float,
    atom_mass: float,
    plane: str,
    direction: str,
) -> CubicMetal:
    """Return what follows for the lattice `name` from the sine of its first Bragg angle."""
    cell, spacing = _LATTICES[name], wavelength / (2 * sine)
    first, *_, fourth = cell.index_sums
    edge, fourth_sine = spacing * sqrt(first), sine * sqrt(fourth / first)
    if fourth_sine >= 1:
        raise ValueError("the wavelength is too long to give a fourth peak")
    length = sqrt(direction.count("1"))
    return CubicMetal(
        spacing=spacing,
        sine_ratio=ratio,
        lattice=name,
        first_sum=first,
        fourth_sum=fourth,
        edge=edge,
        radius=cell.radius_per_edge * edge,
        atoms=cell.atoms,
        density=cell.atoms * atom_mass / edge**3,
        fourth_sine=fourth_sine,
        fourth_peak=2 * asin(fourth_sine),
        plane_atoms=cell.on_plane[plane],
        plane_area=_AREA_PER_FACE[plane],
        planar_density=cell.on_plane[plane] / (_AREA_PER_FACE[plane] * edge**2),
        line_atoms=cell.on_line[direction],
        line_length=length,
        linear_density=cell.on_line[direction] / (length * edge),
    )
