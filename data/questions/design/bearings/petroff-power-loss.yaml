title: Power lost in a lightly loaded journal bearing
exams: [gate, ese]
difficulty: medium
level: multi-step
family: petroff
givens:
  journal_diameter: {of: [40, 50, 60, 75, 80], unit: mm, exact: true}
  clearance: {of: [0.05, 0.06, 0.08, 0.1], unit: mm, exact: true}
  bore: {formula: journal_diameter + clearance, unit: mm, exact: true}
  length: {of: [20, 25, 30, 40, 50, 60], unit: mm}
  speed: {of: [600, 720, 900, 960, 1200, 1440, 1500], unit: rpm}
  viscosity: {from: 0.02, to: 0.05, step: 0.005, unit: Pa·s}
unprinted: [clearance]
solver:
  use: design.bearings.petroff
  with: {diameter: journal_diameter, radial_clearance: (bore - journal_diameter) / 2}
require: [0.39 < length / journal_diameter < 1.3, 490 < journal_diameter / clearance < 1260, power_loss > 10 W]
text: >
  A journal {{ journal_diameter }} in diameter rotates at {{ speed }} in a full bush of bore {{ bore }}
  and length {{ length }}. The gap is filled with oil of viscosity {{ viscosity }}. The bearing is lightly loaded, and the journal is concentric with the bush.
ask:
  torque: {prompt: The friction torque on the journal, unit: N·m, marks: 3}
  power_loss:
    prompt: The power lost in friction
    unit: W
    decimals: 1
    marks: 1
    follows: torque * speed
    slips:
      - value: power_loss / 2
        why: The film is half the difference of the two diameters, not all of it.
      - value: 2 * power_loss
        why: The arm of the viscous force is the radius, not the diameter.
      - value: power_loss / pi
        why: The oil is sheared over the surface $\pi d l$, not over the projected area $d l$.
      - value: 4 * power_loss
        why: Both the surface speed and the torque arm go with the radius, not the diameter.
parts:
  - Determine the friction torque on the journal and the power lost in friction.
solution: |
  The film thickness is the radial clearance $c$, half the difference of the diameters. The velocity falls linearly across it from $\omega d/2$ to zero, so Newton's law of viscosity gives the shear stress $\tau$:

  $$c = \frac{ {{ bore|num }} - {{ journal_diameter|num }} }{2} = {{ film }}, \qquad \omega = \frac{2\pi \times {{ speed|num }} }{60} = {{ speed|to('rad/s') }}$$

  $$\tau = \frac{\mu\omega d}{2c} = \frac{ {{ viscosity|si }} \times {{ speed|si }} \times {{ journal_diameter|si }} }{2 \times {{ film|si }} } = {{ shear_stress|to('Pa') }}$$
  ---
  This stress acts on the area $\pi d l$, at the radius $d/2$:

  $$T = \frac{\pi d^2 l\,\tau}{2} = \frac{\pi \times {{ journal_diameter|si }}^2 \times {{ length|si }} \times {{ shear_stress|si }} }{2} = {{ torque }}$$
  ---
  The power lost is the work done against this torque each second:

  $$P = T\omega = {{ torque|si }} \times {{ speed|si }} = {{ power_loss }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script.
    givens: {journal_diameter: 50 mm, bore: 50.05 mm, length: 20 mm, speed: 1200 rpm, viscosity: 0.03 Pa·s}
    answers: {torque: 0.29609 N·m, power_loss: 37.208 W}
