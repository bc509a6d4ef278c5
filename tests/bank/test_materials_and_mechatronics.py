"""Full-length materials and mechatronics problems, each worked by a second method."""

from itertools import product
from math import asin, exp, pi, sin
from random import Random
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq, fsolve
from scipy.special import erf

from generators.questions.draw import draw_in_full
from generators.templates.bank import load_bank

BANK = load_bank()


def root(function, low, high):
    return brentq(function, low, high, xtol=1e-14)


def cracked_plate(v):
    """The growth law integrated numerically, and each depth found by search."""

    def intensity(stress, a):
        return v.geometry_factor * stress * (pi * a) ** 0.5

    def rate(a):
        return v.leading_digit * 1e-12 * (intensity(v.max_stress - v.min_stress, a) / 1e6) ** 3

    critical = root(lambda a: intensity(v.max_stress, a) - v.toughness, 0, 1)

    def left(start):
        return quad(lambda a: 1 / rate(a), start, critical)[0]

    life = left(v.crack)
    return {
        "least_thickness": root(lambda t: v.yield_strength * (t / 2.5) ** 0.5 - v.toughness, 0, 1),
        "intensity_ratio": intensity(v.max_stress, v.crack) / v.toughness,
        "critical_crack": critical,
        "growth_rate": rate(v.crack),
        "life": life,
        "half_life_crack": root(lambda a: left(a) - life / 2, v.crack, critical),
        "allowed_crack": root(lambda a: left(a) - v.life_factor * life, 1e-4, v.crack),
    }


def carburised(v):
    """Searches on the carbon profile, with the table made afresh from scipy's erf."""
    zs = np.linspace(0, 4, 41)
    excess = v.surface_carbon - v.core_carbon

    def diffusivity(temperature):
        return v.frequency_factor * exp(-v.activation_energy / 8.314 / temperature)

    def carbon(x, t, temperature=v.temperature):
        z = x / (4 * diffusivity(temperature) * t) ** 0.5
        return v.surface_carbon - excess * np.interp(z, zs, erf(zs).round(4))

    time = root(lambda t: carbon(v.depth, t) - v.case_carbon, 1, 1e6)
    d = diffusivity(v.temperature)
    return {
        "diffusivity": d,
        "argument": v.depth / (4 * d * time) ** 0.5,
        "time": time,
        "midway_carbon": carbon(v.depth / 2, time),
        "uptake": quad(lambda t: v.density * excess * (d / (pi * t)) ** 0.5, 0, time)[0],
        "deeper_time": root(lambda t: carbon(v.deeper, t) - v.case_carbon, 1, 1e6),
        "hotter": root(lambda hot: carbon(v.deeper, time, hot) - v.case_carbon, 1000, 1500),
    }


def frozen_alloy(v):
    """Balances of total mass and of B, solved as linear systems."""

    def masses(first, second):
        return np.linalg.solve([[1, 1], [first, second]], [v.mass, v.mass * v.content])

    def boundary(end, temperature):
        return np.interp(temperature, [v.eutectic_temperature, v.melting_a], [end, 0])

    liquid, primary = boundary(v.eutectic, v.held_at), masses(v.alpha_limit, v.eutectic)[0]
    return {
        "liquidus": root(lambda t: boundary(v.eutectic, t) - v.content, 300, 1500),
        "liquid_content": liquid,
        "solid_mass": masses(boundary(v.alpha_limit, v.held_at), liquid)[0],
        "primary_mass": primary,
        "eutectic_alpha": masses(v.alpha_limit, v.beta_limit)[0] - primary,
        "room_beta": masses(v.alpha_room, v.beta_room)[1],
        "addition": root(lambda x: (v.mass * v.content + x) / (v.mass + x) - v.eutectic, 0, 99),
    }


def cubic_metal(v):
    """Reflections from structure factors, and packing from a block of atom positions."""
    bases = {"BCC": [[0, 0, 0], [1, 1, 1]], "FCC": [[0, 0, 0], [1, 1, 0], [1, 0, 1], [0, 1, 1]]}
    cells = np.array(list(product(range(-3, 4), repeat=3)))

    def reflections(name):
        factors = np.cos(pi * cells @ np.array(bases[name]).T).sum(axis=1)
        return np.unique(np.linalg.norm(cells[abs(factors) > 0.5], axis=1))[1:]

    def peak(name, i):
        return 2 * asin(sin(v.first_peak / 2) * reflections(name)[i] / reflections(name)[0])

    name = min(bases, key=lambda each: abs(peak(each, 1) - v.second_peak))
    assert peak(name, 2) == pytest.approx(v.third_peak, abs=1e-3)
    spacing = v.wavelength / 2 / sin(v.first_peak / 2)
    edge = spacing * reflections(name)[0]
    atoms = np.concatenate([cells + np.array(each) / 2 for each in bases[name]])
    atoms = atoms[atoms.any(axis=1)]
    normal, line = (np.array([int(c) for c in each]) for each in (v.plane, v.direction))
    heights = abs(atoms @ normal) / np.linalg.norm(normal)
    in_line = atoms[~np.cross(atoms, line).any(axis=1)]
    per_volume = len(bases[name]) / edge**3
    return {
        "spacing": spacing,
        "lattice": name,
        "edge": edge,
        "radius": edge * np.linalg.norm(atoms, axis=1).min() / 2,
        "density": per_volume * v.molar_mass / 6.022e23,
        "fourth_peak": peak(name, 3),
        "planar_density": per_volume * edge * heights[heights > 0].min(),
        "linear_density": 1 / (edge * np.linalg.norm(in_line, axis=1).min()),
    }


def servo(v):
    """The two settings found by search on a simulated step response."""

    def run(gain, tacho, command, end):
        def slope(t, y):
            torque = gain * (command(t) - y[0] - tacho * y[1])
            return y[1], (torque - v.friction * y[1]) / v.inertia

        def peak(t, y):
            return y[1]

        peak.direction = -1
        events = [peak, lambda t, y: y[0] - 1]
        return solve_ivp(slope, (0, end), [0, 0], "DOP853", events=events, rtol=1e-9, atol=1e-11)

    def step(gain, tacho):
        done = run(gain, tacho, lambda t: 1, 3 * v.peak_time)
        return done.y_events[0][0][0] - 1, done.t_events[0][0], done.t_events[1][0]

    guess = 14 * v.inertia / v.peak_time**2, v.peak_time / 5
    gain, tacho = fsolve(lambda x: np.subtract(step(*x)[:2], (v.overshoot, v.peak_time)), guess)
    pole = np.roots([v.inertia, v.friction + gain * tacho, gain])[0]
    followed = run(gain, tacho, lambda t: v.ramp_rate * t, 15).y[0, -1]
    return {
        "damping_ratio": -pole.real / abs(pole),
        "natural_frequency": abs(pole),
        "gain": gain,
        "tacho_constant": tacho,
        "rise_time": step(gain, tacho)[2],
        "settling_time": -4 / pole.real,
        "ramp_error": 15 * v.ramp_rate - followed,
        "bare_overshoot": step(gain, 0)[0],
    }


def press(v):
    """Times from the volumes of oil, pressure from work, and power from the shaft's torque."""
    cap, ring = pi * v.bore**2 / 4, pi * (v.bore**2 - v.rod**2) / 4
    flow = v.displacement * v.volumetric_efficiency * v.speed / (2 * pi)
    fast, inflow = np.linalg.solve([[cap, -1], [-ring, 1]], [0, flow])
    work = (v.load + v.back_pressure * ring) * v.working_stroke
    pressure = work / (cap * v.working_stroke)
    torque = pressure * v.displacement / (2 * pi * v.mechanical_efficiency)
    stroke = v.approach + v.working_stroke
    return {
        "delivery": flow,
        "approach_speed": fast,
        "approach_inflow": inflow,
        "stall_force": v.relief_pressure * flow / fast,
        "working_pressure": pressure,
        "shaft_power": torque * v.speed,
        "return_outflow": cap * stroke / (ring * stroke / flow),
        "cycle_time": (cap * stroke + ring * v.working_stroke) / flow,
    }


def arm(v):
    """A search on the forward kinematics; rates and torques from finite differences."""

    def joints(q):
        elbow = v.upper_arm * np.array([np.cos(q[0]), np.sin(q[0])])
        return elbow, elbow + v.forearm * np.array([np.cos(q.sum()), np.sin(q.sum())])

    def energy(q):
        (_, e), (_, p) = joints(q)
        return 9.81 * (v.upper_mass * e / 2 + v.forearm_mass * (e + p) / 2 + v.payload * p)

    guess = [1.2, -1.4] if v.elbow == "above" else [0.2, 1.4]
    q = fsolve(lambda q: joints(q)[1] - (v.x, v.y), guess)
    elbow = joints(q)[0]
    assert (elbow[1] > elbow[0] * v.y / v.x) == (v.elbow == "above")

    def slopes(function):
        return np.array([function(q + h) - function(q - h) for h in 1e-6 * np.eye(2)]).T / 2e-6

    jacobian = slopes(lambda q: joints(q)[1])
    rates, torques = np.linalg.solve(jacobian, [v.x_speed, v.y_speed]), slopes(energy)
    return {
        "elbow_angle": q[1],
        "shoulder_angle": q[0],
        "determinant": np.linalg.det(jacobian),
        "shoulder_rate": rates[0],
        "elbow_rate": rates[1],
        "elbow_torque": torques[1],
        "shoulder_torque": torques[0],
    }


SECOND_METHODS = {
    "materials.properties.fatigue-crack-life": cracked_plate,
    "materials.heat-treatment.carburising-time-and-temperature": carburised,
    "materials.phase-diagrams.freezing-of-a-hypoeutectic-alloy": frozen_alloy,
    "materials.crystals.structure-from-x-ray-peaks": cubic_metal,
    "mechatronics.control.servo-with-tachometer-feedback": servo,
    "mechatronics.hydraulics.press-with-regenerative-approach": press,
    "mechatronics.robotics.two-link-angles-rates-and-torques": arm,
}


@pytest.mark.parametrize("template_id", SECOND_METHODS)
def test_every_part_agrees_with_a_second_method(template_id):
    template, rng = BANK.template(template_id), Random(template_id)
    for _ in range(40):
        case = draw_in_full(template, "long", rng).case
        expected = SECOND_METHODS[template_id](SimpleNamespace(**case.givens))
        found = {name: case.values[name] for name in template.fields.ask}
        assert found.pop("lattice", None) == expected.pop("lattice", None)
        assert found == pytest.approx(expected, rel=1e-5, abs=0)
