"""Close-coiled helical springs, compared through k = G d^4 / (8 D^3 n)."""

from typing import NamedTuple

from generators.solvers.kinds import Length, Share


class NewWire(NamedTuple):
    wire_ratio: float
    reduction_factor: float


def change_of_wire(old_wire: Length, new_wire: Length) -> NewWire:
    """Return a spring's old deflection over its new, when only the wire diameter changes."""
    ratio = new_wire / old_wire
    return NewWire(ratio, ratio**4)


class EqualWeight(NamedTuple):
    turns_ratio: float
    stiffness_ratio: float


def equal_weight(wire_ratio: float) -> EqualWeight:
    """Compare a thick-wire spring with a thin-wire one of the same weight.

    They have one material and coil diameter. Ratios are thick over thin.
    """
    turns_ratio = 1 / wire_ratio**2
    return EqualWeight(turns_ratio, wire_ratio**4 / turns_ratio)


class NewCoils(NamedTuple):
    stiffness_ratio: float
    increase: Share


def change_of_coils(
    old_coil_diameter: Length, old_turns: int, new_coil_diameter: Length, new_turns: int
) -> NewCoils:
    """Return a spring's new stiffness over its old, when only its number of coils changes."""
    ratio = (old_coil_diameter / new_coil_diameter) ** 3 * old_turns / new_turns
    return NewCoils(ratio, ratio - 1)
