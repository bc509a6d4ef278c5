title: Viscous torque on a concentric journal
exams: [gate, ese]
difficulty: medium
level: direct
family: petroff
givens:
  diameter: {of: [40, 50, 60, 80], unit: mm}
  length: {of: [40, 50, 60, 80], unit: mm}
  speed: {from: 20, to: 120, step: 10, unit: rad/s}
  viscosity: {from: 20, to: 60, step: 5, unit: mPa·s}
  radial_clearance: {of: [0.02, 0.025, 0.03, 0.04, 0.05], unit: mm}
solver: design.bearings.petroff
require: [0.7 < length / diameter < 1.55, diameter / radial_clearance < 2100]
text: >
  A full journal bearing is {{ diameter }} in diameter and {{ length }} long, with a radial clearance
  of {{ radial_clearance }}. Its oil has a dynamic viscosity of {{ viscosity }}. The journal runs
  concentrically in the bearing at {{ speed }}.
ask:
  torque:
    prompt: The viscous friction torque on the journal
    unit: N·m
    slips:
      - value: 2 * pi * torque
        why: The speed is already in rad/s, and is not multiplied by $2\pi$.
      - with: {radial_clearance: radial_clearance / 2}
        why: The clearance given is radial, so it is itself the thickness of the film.
      - value: torque / pi
        why: The oil is sheared over the surface $\pi d l$, not over the projected area $d l$.
      - value: torque / 2
        why: The surface of the journal is $2\pi r l$, not $\pi r l$.
solution: |
  The film has a uniform thickness $c$, across which the velocity falls linearly from $\omega d/2$ to zero. By Newton's law of viscosity, the shear stress is

  $$\tau = \frac{\mu\omega d}{2c} = \frac{ {{ viscosity|si }} \times {{ speed|si }} \times {{ diameter|si }} }{2 \times {{ radial_clearance|si }} } = {{ shear_stress|to('Pa') }}$$

  This stress acts on the area $\pi d l$, at the radius $d/2$, which gives Petroff's torque:

  $$T = \frac{\pi d^2 l\,\tau}{2} = \frac{\pi \times {{ diameter|si }}^2 \times {{ length|si }} \times {{ shear_stress|si }} }{2} = {{ torque }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script.
    givens: {diameter: 40 mm, length: 40 mm, speed: 20 rad/s, viscosity: 20 mPa·s, radial_clearance: 0.020 mm}
    answers: {torque: 0.040212 N·m}
