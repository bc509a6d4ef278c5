"""Kinematics of robot arms."""

import math
from typing import NamedTuple

from generators.solvers.kinds import Angle, Length

_Vector = tuple[float, ...]


class Joints(NamedTuple):
    radial_travel: float
    rotation: Angle
    vertical_travel: float


def cylindrical_inverse_kinematics(x: float, y: float, z: float) -> Joints:
    """The hand is at (r cos a, r sin a, l), in any one unit of length, with r > 0."""
    if not (x or y):
        raise ValueError("a hand on the axis leaves the rotation undecided")
    return Joints(math.hypot(x, y), math.atan2(y, x) % math.tau, z)


class Frames(NamedTuple):
    x_axes: tuple[tuple[float, ...], ...]
    y_axes: tuple[tuple[float, ...], ...]
    z_axes: tuple[tuple[float, ...], ...]
    origins: tuple[tuple[Length, ...], ...]
    tool_position: tuple[Length, ...]


def _linear_combination(p: float, u: _Vector, q: float, v: _Vector) -> _Vector:
    """Return p u + q v, with what cancels set to zero so that no float noise is printed."""
    noise = 1e-12 * (abs(p) * math.hypot(*u) + abs(q) * math.hypot(*v))
    sums = (p * i + q * j for i, j in zip(u, v, strict=True))
    return tuple(each if abs(each) > noise else 0.0 for each in sums)


def _rotate_axes(u: _Vector, v: _Vector, angle: float) -> tuple[_Vector, _Vector]:
    """Return the axes u and v after turning them by `angle` in their own plane."""
    cos, sin = math.cos(angle), math.sin(angle)
    return _linear_combination(cos, u, sin, v), _linear_combination(-sin, u, cos, v)


def dh_forward_kinematics(
    theta: tuple[Angle, ...], d: tuple[Length, ...], a: tuple[Length, ...], alpha: tuple[Angle, ...]
) -> Frames:
    """Each link is Rot(z, theta) Trans(z, d) Trans(x, a) Rot(x, alpha), about the moving axes."""
    x: _Vector = (1.0, 0.0, 0.0)
    y: _Vector = (0.0, 1.0, 0.0)
    z: _Vector = (0.0, 0.0, 1.0)
    origin: _Vector = (0.0, 0.0, 0.0)
    frames = []
    for turn, offset, length, twist in zip(theta, d, a, alpha, strict=True):
        x, y = _rotate_axes(x, y, turn)
        origin = _linear_combination(1, origin, 1, _linear_combination(offset, z, length, x))
        y, z = _rotate_axes(y, z, twist)
        frames.append((x, y, z, origin))
    x_axes, y_axes, z_axes, origins = zip(*frames, strict=True)
    return Frames(x_axes, y_axes, z_axes, origins, origin)
