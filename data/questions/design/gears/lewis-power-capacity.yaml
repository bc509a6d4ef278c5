title: Power that a spur pair can carry in bending
exams: [rpsc, ese, diploma]
level: multi-step
family: lewis-equation
givens:
  pinion_speed: {of: [300, 400, 500, 600, 720], unit: rpm}
  ratio: {of: [2, 2.5, 3, 4], exact: true}
  pinion_teeth: {of: [18, 20, 22, 24], exact: true}
  module: {of: [4, 5, 6, 8], unit: mm, exact: true}
  face_width: {formula: 10 * module, unit: mm}
  pinion_static_stress: {of: [100, 110, 120, 140], unit: MPa}
  gear_static_stress: {of: [60, 70, 85, 100, 105], unit: MPa}
solver: design.gears.lewis_power
require:
  - abs(pinion_strength / gear_strength - 1) > 0.07
  - gear_static_stress <= pinion_static_stress
text: >
  A spur pinion with {{ pinion_teeth }} teeth runs at {{ pinion_speed }} and drives a gear at a speed reduction of
  {{ ratio }} to 1. The teeth are 20° full-depth involute, of module {{ module }} and face width {{ face_width }}. The allowable
  static stress is {{ pinion_static_stress }} for the pinion and {{ gear_static_stress }} for the gear. For $z$ teeth the Lewis form
  factor, based on the circular pitch, is $y = 0.154 - 0.912/z$. The velocity factor is $C_v = 3/(3 + v)$, with the
  pitch-line speed $v$ in m/s.
ask:
  pitch_line_speed: {prompt: The pitch-line speed, unit: m/s, decimals: 2, marks: 1}
  velocity_factor:
    prompt: The velocity factor
    decimals: 3
    options_between: [0, 1]
    marks: 1
    follows: 3 m/s / (3 m/s + pitch_line_speed)
  weaker:
    prompt: The member whose teeth are weaker in bending
    choices: {pinion: the pinion, gear: the gear}
    marks: 2
  tangential_force:
    prompt: The maximum tangential force that the pair can carry in bending at this speed
    unit: N
    decimals: 0
    marks: 3
    follows: min(pinion_strength, gear_strength) * velocity_factor * face_width * pi * module
  power:
    prompt: The maximum power that the pair can transmit, based on beam strength,
    unit: kW
    decimals: 2
    marks: 1
    follows: tangential_force * pitch_line_speed
    slips:
      - value: power * max(pinion_strength, gear_strength) / min(pinion_strength, gear_strength)
        why: The pair is limited by the member with the smaller product of stress and form factor.
      - value: power / velocity_factor
        why: The static stress must be reduced by the velocity factor.
      - value: power / pi
        why: This form factor goes with the circular pitch $\pi m$, not with the module.
      - value: power * velocity_factor
        why: The velocity factor is applied once, not to both the stress and the load.
parts:
  - {prompt: Identify the member that is weaker in bending., asks: [weaker]}
  - {prompt: 'Determine the maximum power that the pair can transmit, based on beam strength.', asks: [pitch_line_speed, velocity_factor, tangential_force, power]}
solution: |
  The gear has ${{ ratio }} \times {{ pinion_teeth }} = {{ gear_teeth }}$ teeth. Both members have the same module and face width, so the weaker is the one with the smaller product of allowable static stress $\sigma_0$ and form factor $y$:

  $$(\sigma_0 y)_p = {{ pinion_static_stress|num }} \times (0.154 - 0.912/{{ pinion_teeth }}) = {{ pinion_strength }}$$

  $$(\sigma_0 y)_g = {{ gear_static_stress|num }} \times (0.154 - 0.912/{{ gear_teeth }}) = {{ gear_strength }}$$

  The {{ weaker }} is the weaker, and governs the design.
  ---
  The pitch diameter of the pinion is $mz_p$. The pitch-line speed and the velocity factor are

  $$v = \frac{\pi m z_p N}{60} = \frac{\pi \times {{ module|si }} \times {{ pinion_teeth }} \times {{ pinion_speed|num }} }{60} = {{ pitch_line_speed }}$$

  $$C_v = \frac{3}{3 + {{ pitch_line_speed|num }} } = {{ velocity_factor }}$$
  ---
  For the {{ weaker }}, the Lewis equation gives

  $$F_t = (\sigma_0 y)\,C_v\,b\,\pi m = {% if weaker == 'pinion' %}{{ pinion_strength|num }}{% else %}{{ gear_strength|num }}{% endif %} \times {{ velocity_factor }} \times {{ face_width|num }} \times \pi \times {{ module|num }} = {{ tangential_force }}$$
  ---
  The power is this force times the pitch-line speed:

  $$P = F_t v = {{ tangential_force|num }} \times {{ pitch_line_speed|num }} = {{ power|to('W') }} = {{ power }}$$
examples:
  - source: A published solution of an RPSC problem, reworked by a separate script; the pinion is weaker, as 84 x 0.097 is less than 105 x 0.140.
    givens: {pinion_speed: 600 rpm, ratio: 4, pinion_teeth: 16, module: 8 mm, face_width: 90 mm,
      pinion_static_stress: 84 MPa, gear_static_stress: 105 MPa}
    answers: {pitch_line_speed: 4.0212 m/s, velocity_factor: 0.42728, tangential_force: 7874.8 N, power: 31.667 kW, weaker: pinion}
  - source: 'The gear governs: v = pi m/s, y = 0.1388, so F = 60 x 0.1388 x 50 x 5 pi x 3 / (3 + pi) newtons.'
    givens: {pinion_speed: 600 rpm, ratio: 3, pinion_teeth: 20, module: 5 mm, face_width: 50 mm,
      pinion_static_stress: 120 MPa, gear_static_stress: 60 MPa}
    answers: {weaker: gear, tangential_force: 3195.0 N, power: 10.037 kW}
