title: Circular fillet weld in torsion
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  torque: {from: 500, to: 2000, step: 100, unit: N·m}
  diameter: {from: 50, to: 100, step: 5, unit: mm}
  leg:
    of: [4, 5, 6]
    unit: mm
let:
  stress: {formula: torque / (diameter / 2) / (pi * diameter * leg / sqrt(2)), unit: MPa}
symbols: {T: torque, d: diameter, h: leg}
text: A shaft of diameter $d$ is joined to a plate by a fillet weld of leg $h$, as shown, and carries a torque $T$ about its axis. The
  leg is much smaller than the diameter.
figure: design.loaded_parts.shaft_welded_to_plate
ask:
  stress:
    prompt: The shear stress on the throat of the weld
    expression: 2 * sqrt(2) * T / (pi * h * d^2)
    slips:
      - {value: 2 * T / (pi * h * d^2), why: 'The stress acts on the throat, not on the leg.'}
      - {value: 4 * sqrt(2) * T / (pi * h * d^2), why: That uses the section modulus for bending.}
      - {value: sqrt(2) * T / (pi * h * d^2), why: 'The arm of the shear force is the radius, not the diameter.'}
      - {value: 16 * T / (pi * d^3), why: 'This is the torsional shear stress in the solid shaft, not in the weld.'}
solution: |
  The throat, of thickness $h\sin 45° = h/\sqrt{2}$ and length $\pi d$, has an area $\pi dh/\sqrt{2}$. It resists the torque at the radius $d/2$,
  so the shear force on it is $2T/d$. The stress is this force divided by the area:

  $$\tau = \frac{2T/d}{\pi dh/\sqrt{2}} = {{ stress }}$$
examples:
  - source: The polar moment of the throat ring found by numerical integration.
    givens: {torque: 1400 N·m, diameter: 90 mm, leg: 4 mm}
    answers: {stress: 38.902 MPa}
