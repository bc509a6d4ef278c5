title: Bending stress in a spur pinion, with a velocity factor
exams: [gate]
level: multi-step
family: lewis-equation
givens:
  power: {from: 2, to: 10, step: 0.5, unit: kW}
  speed: {of: [12, 15, 16, 20, 24, 25], unit: revolution/second}
  module: {of: [2.5, 3, 4], unit: mm, exact: true}
  pinion:
    rows:
      - {teeth: 18, form_factor: 0.31}
      - {teeth: 20, form_factor: 0.32}
      - {teeth: 22, form_factor: 0.33}
  face_width: {formula: 12 * module, unit: mm}
  velocity_factor: {of: [1.4, 1.5, 1.6, 1.75]}
  pressure_angle: 20 degree
solver: {use: design.gears.lewis_stress, with: {multiplier: velocity_factor}}
require: [30 MPa < stress < 180 MPa]
spare: [pressure_angle]  # A trap: the Lewis equation takes the tangential force, not the normal force.
text: >
  A spur pinion of {{ teeth }} teeth transmits {{ power }} at {{ speed|num }} revolutions per second. The teeth
  have a module of {{ module }}, a face width of {{ face_width }} and a pressure angle of {{ pressure_angle }}. Take the module-based
  Lewis form factor as {{ form_factor }}, and the velocity factor, which multiplies the load, as {{ velocity_factor }}.
ask:
  tangential_force: {prompt: 'The tangential force at the pitch circle, before the velocity factor is applied,', unit: N, decimals: 0}
  stress:
    prompt: The bending stress in a tooth of the pinion
    unit: MPa
    decimals: 1
    follows: velocity_factor * tangential_force / (face_width * module * form_factor)
    slips:
      - value: stress / velocity_factor
        why: The velocity factor has been left out.
      - value: stress / velocity_factor^2
        why: A velocity factor above 1 multiplies the load; it does not divide it.
      - value: stress / cos(pressure_angle)
        why: The Lewis equation takes the tangential force, not the force normal to the tooth.
      - value: stress * 2 * pi
        why: The torque is the power over the speed in rad/s, not in revolutions per second.
      - value: stress / 2
        why: The tooth force is the torque over the pitch radius, not over the diameter.
parts:
  - Determine the transmitted tangential load and the bending stress in a tooth of the pinion.
solution: |
  The tangential force is the power over the pitch-line speed, whatever the pressure angle. With $d = mz = {{ module|num }} \times {{ teeth }} = {{ pitch_diameter }}$ and $n$ in revolutions per second,

  $$v = \pi d n = \pi \times {{ pitch_diameter|si }} \times {{ speed|num }} = {{ pitch_line_speed }}, \qquad F_t = \frac{P}{v} = \frac{ {{ power|si }} }{ {{ pitch_line_speed|num }} } = {{ tangential_force }}$$
  ---
  The Lewis equation, with the load multiplied by the velocity factor $K_v$, gives

  $$\sigma = \frac{K_v F_t}{b m Y} = \frac{ {{ velocity_factor }} \times {{ tangential_force|num }} }{ {{ face_width|num }} \times {{ module|num }} \times {{ form_factor }} } = {{ stress }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script.
    givens: {power: 3 kW, speed: 20 revolution/second, module: 3 mm, teeth: 16, face_width: 36 mm, form_factor: 0.3,
      velocity_factor: 1.5, pressure_angle: 20 degree}
    answers: {tangential_force: 994.72 N, stress: 46.052 MPa}
