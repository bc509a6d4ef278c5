title: Acceleration of a geared hoist
exams: [gate, ese]
difficulty: medium
level: multi-step
family: referred-inertia
givens:
  torque: {from: 100, to: 160, step: 10, unit: N·m}
  ratio:
    of: [4, 5, 6]
    exact: true
  motor:
    of: [0.2, 0.3, 0.4]
    unit: kg·m^2
  drum:
    of: [3, 4, 5]
    unit: kg·m^2
  radius:
    of: [200, 250]
    unit: mm
  mass:
    of: [100, 120, 150]
    unit: kg
let:
  net: {formula: torque * ratio / radius - mass * g, unit: N}
  total: {formula: mass + (drum + ratio^2 * motor) / radius^2, unit: kg}
  acceleration: {formula: net / total, unit: m/s^2}
require: [net > 400 N]
text: 'A motor exerts a torque of {{ torque }} and raises a load of {{ mass }} through a {{ ratio }} : 1 reduction gear and a drum of radius {{
  radius }}, as shown. The parts on the motor shaft have a moment of inertia of {{ motor }}, and those on the drum shaft {{ drum }}. Neglect
  losses, and take $g$ = 9.81 m/s².'
figure: machines.drives.geared_hoist
ask:
  acceleration:
    prompt: The acceleration of the load
    unit: m/s^2
    slips:
      - {value: net / (mass + (drum + ratio * motor) / radius^2), why: 'This multiplies the motor''s inertia by the gear ratio; it must be multiplied by the square of the ratio.'}
      - {value: (net + mass * g) / total, why: The weight of the load is left out.}
      - {value: net / mass, why: The rotating inertias are left out.}
      - {value: net / (total - mass), why: 'This leaves out the mass of the load, which must be accelerated too.'}
      - {value: net / (mass + ratio^2 * (drum + motor) / radius^2), why: Only the motor's inertia is multiplied by the square of the
          ratio.}
solution: |
  Refer all forces and masses to the rope. With the gear ratio $G$ and drum radius $r$, the motor torque $T$ gives a pull $GT/r$, and the weight opposes it:

  $$F = \frac{GT}{r} - mg = \frac{ {{ ratio }} \times {{ torque|num }} }{ {{ radius|si }} } - {{ mass|num }} \times 9.81 = {{ net }}$$
  ---
  At a rope speed $v$ the drum rotates at $v/r$ and the motor at $Gv/r$. The equivalent mass with the same kinetic energy as the load, drum and motor is

  $$m_e = m + \frac{I_d + G^2I_m}{r^2} = {{ mass|num }} + \frac{ {{ drum|num }} + {{ ratio }}^2 \times {{ motor|num }} }{ {{ radius|si }}^2} = {{ total }}$$
  ---
  By Newton's second law,

  $$a = \frac{F}{m_e} = \frac{ {{ net|num }} }{ {{ total|num }} } = {{ acceleration }}$$
examples:
  - source: The equations of motion of motor, drum and load solved as a linear system.
    givens: {torque: 130 N·m, ratio: 4, motor: 0.3 kg·m^2, drum: 3 kg·m^2, radius: 250 mm, mass: 120 kg}
    answers: {acceleration: 3.6879 m/s^2}
