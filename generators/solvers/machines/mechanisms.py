"""Mobility of planar mechanisms, and the motion of a single rigid link."""

from math import atan2, cos, hypot, sin, tan, tau
from typing import NamedTuple

from generators.solvers.kinds import (
    Acceleration,
    Angle,
    AngularAcceleration,
    AngularSpeed,
    Length,
    Speed,
)


class Mobility(NamedTuple):
    mobility: tuple[int, ...]


def kutzbach_mobility(
    links: tuple[int, ...], lower_pairs: tuple[int, ...], higher_pairs: tuple[int, ...]
) -> Mobility:
    """F = 3 (n - 1) - 2 j - h for each of several planar mechanisms; n includes the frame."""
    counts = zip(links, lower_pairs, higher_pairs, strict=True)
    return Mobility(tuple(3 * (n - 1) - 2 * j - h for n, j, h in counts))


class BlockAcceleration(NamedTuple):
    coriolis: Acceleration
    signed_coriolis: Acceleration
    radial: Acceleration
    transverse: Acceleration
    acceleration: Acceleration
    angle_from_link: Angle
    direction: Angle


def block_on_turning_link(
    radius: Length,
    radial_velocity: Speed,
    radial_acceleration: Acceleration,
    angular_velocity: AngularSpeed,
    angular_acceleration: AngularAcceleration,
    link_angle: Angle,
) -> BlockAcceleration:
    """a_r = r'' - r w^2 and a_t = r alpha + 2 r' w; outward and anticlockwise are positive."""
    coriolis = 2 * radial_velocity * angular_velocity
    radial = radial_acceleration - radius * angular_velocity**2
    transverse = radius * angular_acceleration + coriolis
    from_link = atan2(transverse, radial) % tau
    size, direction = hypot(radial, transverse), (link_angle + from_link) % tau
    return BlockAcceleration(
        abs(coriolis), coriolis, radial, transverse, size, from_link, direction
    )


class LinkEnd(NamedTuple):
    along_link: Speed
    velocity_p: Speed


def link_end_velocity(velocity_q: Speed, angle_q: Angle, angle_p: Angle) -> LinkEnd:
    """The ends of a rigid link have one velocity component along it: v_P cos p = v_Q cos q."""
    along = velocity_q * cos(angle_q)
    return LinkEnd(along, along / cos(angle_p))


class DoubleSlider(NamedTuple):
    along_rod: Speed
    velocity_b: Speed
    across_rod: Speed
    midpoint_velocity: Speed


def double_slider(velocity_a: Speed, angle_at_a: Angle, angle_at_b: Angle) -> DoubleSlider:
    """A rod between two straight guides, with acute interior angles; v_M = (v_A + v_B) / 2.

    One end nears the guides' meeting point as the other leaves it, so their components across the
    rod are opposed.
    """
    along = velocity_a * cos(angle_at_a)
    velocity_b = along / cos(angle_at_b)
    across = (velocity_a * sin(angle_at_a) - velocity_b * sin(angle_at_b)) / 2
    return DoubleSlider(along, velocity_b, across, hypot(along, across))


class SlidingRod(NamedTuple):
    wall_end_radius: Length
    angular_velocity: AngularSpeed
    floor_end_velocity: Speed


def sliding_rod(length: Length, angle_to_floor: Angle, wall_end_velocity: Speed) -> SlidingRod:
    """Find the motion of a rod that slides between a wall and the floor.

    The instantaneous centre is level with the wall end, L cos(theta) from the wall.
    """
    radius = length * cos(angle_to_floor)
    return SlidingRod(radius, wall_end_velocity / radius, wall_end_velocity * tan(angle_to_floor))


class DirectContact(NamedTuple):
    common_velocity: Speed
    link_2_speed: AngularSpeed


def direct_contact(
    i12_to_i23: Length, i13_to_i23: Length, link_3_speed: AngularSpeed
) -> DirectContact:
    """Relate the speeds of two links in direct contact by their instantaneous centres.

    I23 has one velocity in both links: w2 (I12 I23) = w3 (I13 I23). Magnitudes.
    """
    velocity = link_3_speed * i13_to_i23
    return DirectContact(velocity, velocity / i12_to_i23)
