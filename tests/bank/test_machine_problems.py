"""Full-length design, vibration and mechanics problems, each worked by a second method."""

from math import cos, pi, sin, sqrt, tan, tau
from random import Random
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.integrate import quad, solve_ivp
from scipy.linalg import eigh, expm
from scipy.optimize import brentq

from generators.questions.draw import draw_in_full
from generators.templates.bank import load_bank

BANK = load_bank()
G = 9.81


def root(function, low, high):
    return brentq(function, low, high, xtol=1e-14)


def spring(v, skip=0):
    """The wire as a straight bar in torsion, with the sizes and turns found by search."""
    c = v.spring_index
    wahl = 1 + 0.75 / (c - 1) + 0.615 / c

    def stress(d):
        return wahl * (v.max_load * c * d / 2) * (d / 2) / (pi * d**4 / 32)

    d = [size for size in v.wire_sizes if stress(size) <= v.allowable_shear][skip]

    def rate(n):
        return v.rigidity * (pi * d**4 / 32) / (pi * c * d * n) / (c * d / 2) ** 2

    n = next(n for n in range(1, 99) if rate(n) * v.travel <= v.max_load - v.min_load)
    wave_speed = sqrt(v.rigidity / (2 * v.density)) / c
    return {
        "wahl_factor": wahl,
        "least_wire": root(lambda d: stress(d) - v.allowable_shear, 1e-4, 1),
        "wire": d,
        "active_turns": n,
        "rate": rate(n),
        "stress": stress(d),
        "free_length": (n + 2) * (d + v.gap) - v.gap + v.max_load / rate(n),
        "surge_frequency": wave_speed / (2 * pi * c * d * n),
    }


def gears(v, skip=0):
    """The handbook forms in newtons and millimetres, solved by search."""
    rpm, allowed = v.speed * 60 / tau, v.bending_stress / 1e6

    def velocity(m):
        return pi * m * v.teeth * rpm / 60_000

    def strength(m):
        return m * v.width_ratio * m * allowed * v.form_factor

    def margin(m):
        load = v.service_factor * v.power / velocity(m) * (3 + v.trial_speed) / 3
        return strength(m) / load - v.factor_of_safety

    m = [size * 1e3 for size in v.modules if margin(size * 1e3) >= 0][skip]
    force, b = v.power / velocity(m), v.width_ratio * m
    load = v.deformation_factor / 1e6 * v.tooth_error * 1e3 * b + force
    dynamic = 21 * velocity(m) * load / (21 * velocity(m) + sqrt(load))
    effective = v.service_factor * force + dynamic
    wear = 0.16 * b * m * v.teeth * 2 / (1 + v.teeth / v.gear_teeth)
    return {
        "torque": force * m * v.teeth / 2000,
        "least_module": root(margin, 0.1, 50) / 1e3,
        "module": m / 1e3,
        "tangential_force": force,
        "beam_strength": strength(m),
        "dynamic_load": dynamic,
        "bending_safety": strength(m) / effective,
        "hardness": root(lambda h: wear * (h / 100) ** 2 / effective - v.factor_of_safety, 1, 999),
    }


def welds(v, skip=0):
    """The welds as many short pieces in the complex plane, with the worst one searched for."""
    corners = [v.lap, 0, 1j * v.depth, v.lap + 1j * v.depth]
    points = np.concatenate([np.linspace(corners[i], corners[i + 1], 2000) for i in range(3)])
    middles, lengths = (points[1:] + points[:-1]) / 2, abs(np.diff(points))
    centre = middles @ lengths / lengths.sum()
    polar = abs(middles - centre) ** 2 @ lengths
    secondary = -1j * (points - centre) * v.load * (v.lap + v.overhang - centre.real) / polar
    worst = abs(secondary - 1j * v.load / lengths.sum()).max()
    leg = [s for s in v.leg_sizes if worst / (s * cos(pi / 4)) <= v.allowable_shear][skip]
    return {
        "centroid": centre.real,
        "polar_moment": polar,
        "primary": v.load / lengths.sum(),
        "secondary": abs(secondary).max(),
        "resultant": worst,
        "least_leg": worst / (v.allowable_shear * cos(pi / 4)),
        "leg": leg,
        "stress": worst / (leg * cos(pi / 4)),
    }


def brake(v):
    """Quadrature of the moments of the forces on the lining, with the hinge on the x axis."""

    def moment(direction, about):
        def element(t):
            outwards = complex(cos(t), sin(t))
            force = direction * outwards * v.max_pressure * sin(t) * v.width * v.radius
            return ((v.radius * outwards - about).conjugate() * force).imag

        return abs(quad(element, v.heel_angle, v.toe_angle)[0])

    normal, drag = moment(-1, v.hinge_radius), moment(1j * v.friction, v.hinge_radius)
    force, torque = (normal - drag) / v.force_arm, moment(1j * v.friction, 0)
    share = root(lambda s: s * normal + s * drag - force * v.force_arm, 0, 1)
    return {
        "normal_moment": normal,
        "friction_moment": drag,
        "actuating_force": force,
        "leading_torque": torque,
        "trailing_pressure": share * v.max_pressure,
        "total_torque": torque + share * torque,
        "locking_friction": root(lambda mu: moment(1j * mu, v.hinge_radius) - normal, 0.1, 5),
    }


def mounting(v):
    """Complex impedances, with the damper found from the free motion over one cycle."""
    m, unbalance = v.mass, v.reciprocating_mass * v.stroke / 2
    k = root(lambda k: k / (m * v.speed**2 - k) - v.transmitted_share, 1, m * v.speed**2 / 2)

    def left_after_a_cycle(c):
        system = np.array([[0, 1], [-k / m, -c / m]])
        return expm(system * tau / np.linalg.eigvals(system).imag.max())[0, 0]

    c = root(lambda c: left_after_a_cycle(c) - (1 - v.decay), 0, sqrt(k * m))

    def response(w):
        x = unbalance * w**2 / (k - m * w**2 + 1j * c * w)
        return abs(x), abs((k + 1j * c * w) * x)

    running, resonant = response(v.speed), response(sqrt(k / m))
    return {
        "shaking_force": unbalance * v.speed**2,
        "resonant_speed": sqrt(k / m),
        "spring_stiffness": k / v.springs,
        "damping_ratio": c / (2 * sqrt(k * m)),
        "amplitude": running[0],
        "transmitted_force": running[1],
        "resonant_amplitude": resonant[0],
        "resonant_force": resonant[1],
    }


def geared(v):
    """Eigenvalues in the true angles of flywheel, wheel and impeller, with nothing referred."""
    k1 = v.rigidity * pi * v.engine_diameter**4 / 32 / v.engine_length
    k2 = v.rigidity * pi * v.pump_diameter**4 / 32 / v.pump_length
    twists = np.array([[1, -1, 0], [0, v.ratio, 1]])
    stiffness = twists.T @ np.diag([k1, k2]) @ twists
    gear = v.wheel_inertia + v.pinion_inertia * v.ratio**2
    heavy = eigh(stiffness, np.diag([v.engine_inertia, gear, v.pump_inertia]))[0]
    # With the matrices exchanged, the gears may have no inertia. The shift removes the rigid mode.
    inertia = np.diag([v.engine_inertia, 0, v.pump_inertia])
    inverses, shapes = eigh(inertia, stiffness + 1e4 * inertia)
    flywheel, wheel, _ = shapes[:, 1]
    return {
        "engine_stiffness": k1,
        "referred_stiffness": stiffness[1, 1] - k1,
        "referred_pump": v.pump_inertia * v.ratio**2,
        "frequency": sqrt(1 / inverses[1] - 1e4) / tau,
        "node_at": v.engine_length * flywheel / (flywheel - wheel),
        "referred_gears": gear,
        "lower_frequency": sqrt(heavy[1]) / tau,
        "upper_frequency": sqrt(heavy[2]) / tau,
    }


def whirl(v):
    """The unit-load integral for the stiffness, and a search for the speeds."""
    a, span, section = v.near_length, v.span, pi * v.diameter**4 / 64

    def moment(x):
        return x * (span - a) / span - max(0, x - a)

    k = v.modulus * section / quad(lambda x: moment(x) ** 2, 0, span, points=[a])[0]

    def deflection(w):
        return abs(v.mass * v.eccentricity * w**2 / (k - v.mass * w**2))

    def stress(y):
        return k * y * moment(a) * v.diameter / 2 / section

    def excess(w):
        return stress(deflection(w)) - v.allowable_stress

    critical = sqrt(k / v.mass)
    return {
        "stiffness": k,
        "critical_speed": critical,
        "deflection": deflection(v.speed),
        "bearing_load": k * deflection(v.speed) * moment(a) / a,
        "stress": stress(deflection(v.speed)),
        "allowed_deflection": root(lambda y: stress(y) - v.allowable_stress, 0, 1),
        "lower_speed": root(excess, 1, 0.999 * critical),
        "upper_speed": root(excess, 1.001 * critical, 10 * critical),
    }


def absorber(v):
    """The masses are searched for with the eigenvalues of the two-mass system."""

    def matrices(m1, m2):
        return v.speed**2 * np.array([[m1 + m2, -m2], [-m2, m2]]), np.diag([m1, m2])

    def resonances(m1, m2):
        return np.sqrt(eigh(*matrices(m1, m2))[0])

    m1 = root(lambda m: resonances(m, v.trial_mass)[0] - v.trial_speed, 1, 1e4)
    m2 = root(lambda m: resonances(m1, m)[0] - v.lower_speed, 0.1, 1e4)
    k, m = matrices(m1, m2)

    def amplitudes(w):
        return abs(np.linalg.solve(k - w**2 * m, [v.unbalance * w**2, 0]))

    return {
        "machine_mass": m1,
        "support_stiffness": k[0].sum(),
        "absorber_mass": m2,
        "absorber_stiffness": k[1, 1],
        "upper_speed": resonances(m1, m2)[1],
        "absorber_amplitude": amplitudes(v.speed)[1],
        "machine_amplitude": amplitudes(v.off_speed)[0],
    }


def truss(v):
    """All twelve equations of the joints, solved together."""
    apex = v.span / 2 * complex(1, tan(v.slope))
    at = {"a": 0, "b": v.span, "c": apex, "d": v.span / 2, "e": apex / 2, "f": (apex + v.span) / 2}
    members = ["ae", "ad", "ed", "ec", "fd", "cd", "cf", "fb", "db"]
    pulls = [(p, q, (at[q] - at[p]) / abs(at[q] - at[p])) for p, q in members]
    columns = [{p: pull, q: -pull} for p, q, pull in pulls] + [{"b": 1j}, {"a": 1j}, {"a": 1}]
    roof, wind = -1j * v.roof_load, -1j * v.wind * apex / abs(apex)
    loads = {"e": roof + wind, "c": roof, "f": roof, "d": -1j * v.hoist_load}

    def vector(forces):
        return np.array([forces.get(joint, 0) for joint in at], dtype=complex).view(float)

    forces = np.linalg.solve(np.column_stack([vector(c) for c in columns]), -vector(loads))
    asked = {f"force_{name}": force for name, force in zip(members[:6], forces, strict=False)}
    return {"reaction_b": forces[9], "vertical_a": forces[10], **asked}


def drum(v):
    """The three free bodies as simultaneous equations, integrated in time."""
    big, small, inertia = v.outer_radius, v.inner_radius, v.drum_mass * v.gyration**2
    drag = v.mass_b * G * sin(v.slope) + v.friction * v.mass_b * G * cos(v.slope)

    def motion(hanging):
        matrix = [[hanging * big, 1, 0], [-v.mass_b * small, 0, 1], [-inertia, big, -small]]
        return np.linalg.solve(matrix, [hanging * G, drag, v.bearing_torque])

    def until(event, alpha, state):
        return solve_ivp(lambda _, y: [y[1], alpha], (0, 30), state, events=event).y_events[0][0]

    alpha, tension_a, tension_b = motion(v.mass_a)
    landing = until(lambda _, y: y[0] * big - v.drop, alpha, [0, 0])
    return {
        "least_mass": root(lambda m: motion(m)[0], 0, 1e3),
        "acceleration": alpha,
        "tension_a": tension_a,
        "tension_b": tension_b,
        "landing_speed": landing[1],
        "retardation": -motion(0)[0],
        "distance": small * until(lambda _, y: y[1], motion(0)[0], landing)[0],
    }


TWO_SIZES = {
    "design.springs.helical-for-load-range": spring,
    "design.gears.spur-pair-bending-and-wear": gears,
    "design.welds.bracket-on-three-fillets": welds,
}
METHODS = TWO_SIZES | {
    "design.brakes.internal-expanding-shoes": brake,
    "vibrations.isolation.mounting-a-reciprocating-machine": mounting,
    "vibrations.free.geared-engine-and-pump": geared,
    "vibrations.whirling.stress-and-unsafe-speeds": whirl,
    "vibrations.forced.absorber-from-a-trial": absorber,
    "mechanics.trusses.king-post-with-wind": truss,
    "mechanics.kinetics.stepped-drum-hauling-a-block": drum,
}


def cases(template_id):
    template, rng = BANK.template(template_id), Random(template_id)
    return [draw_in_full(template, "long", rng).case for _ in range(15)]


@pytest.mark.parametrize("template_id", METHODS)
def test_every_part_agrees_with_a_second_method(template_id):
    for case in cases(template_id):
        answers = {name: case.values[name] for name in case.template.parts}
        assert answers == pytest.approx(METHODS[template_id](SimpleNamespace(**case.givens)), 1e-5)


@pytest.mark.parametrize("template_id", TWO_SIZES)
def test_the_next_size_is_solved_and_followed_through(template_id):
    for case in cases(template_id):
        own = TWO_SIZES[template_id](SimpleNamespace(**case.givens), skip=1)
        asks = list(case.template.parts.values())
        (at,) = [at for at, ask in enumerate(asks) if ask.also]
        assert asks[at].also[0].evaluate(case.values) == pytest.approx(own[asks[at].name])
        for ask in asks[at + 1 :]:
            assert ask.follows.evaluate(case.values | own) == pytest.approx(own[ask.name], 1e-5)
            assert case.values[f"next_{ask.name}"] == pytest.approx(own[ask.name], 1e-5)
