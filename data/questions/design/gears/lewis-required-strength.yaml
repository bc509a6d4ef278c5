title: Allowable stress needed in a spur pinion
exams: [gate]
level: multi-step
family: lewis-equation
givens:
  power: {of: [5.5, 7.5, 11, 15, 18.5, 22, 30], unit: kW}
  speed: {of: [600, 720, 960, 1200, 1440], unit: rpm}
  module: {of: [3, 4, 5], unit: mm, exact: true}
  pinion:
    rows:
      - {teeth: 18, form_factor: 0.31}
      - {teeth: 20, form_factor: 0.32}
      - {teeth: 22, form_factor: 0.33}
      - {teeth: 25, form_factor: 0.34}
  face_width: {formula: 10 * module, unit: mm}
  dynamic_factor: {of: [1.3, 1.4, 1.5, 1.6, 1.8]}
  pressure_angle: 20 degree
solver: {use: design.gears.lewis_stress, with: {multiplier: dynamic_factor}}
require: [70 MPa < stress < 280 MPa]
spare: [pressure_angle]  # A trap: the Lewis equation takes the tangential force, not the normal force.
text: >
  A material is to be chosen for a spur pinion that will deliver {{ power }} at {{ speed }}. The pinion has {{ teeth }}
  teeth of module {{ module }}, pressure angle {{ pressure_angle }} and face width {{ face_width }}. Its Lewis form factor, based on
  the module, is $Y = {{ form_factor }}$. Dynamic effects raise the tooth load to {{ dynamic_factor }} times the transmitted load.
ask:
  tangential_force: {prompt: 'The transmitted load (the tangential force without dynamic effects)', unit: N, decimals: 0}
  stress:
    prompt: The minimum allowable bending stress that the material must have
    unit: MPa
    decimals: 1
    follows: dynamic_factor * tangential_force / (face_width * module * form_factor)
    slips:
      - value: stress / dynamic_factor
        why: The teeth must carry the dynamic load, not just the transmitted load.
      - value: stress / pi
        why: The circular pitch $\pi m$ was used in place of the module; this form factor already contains $\pi$.
      - value: stress / 2
        why: The tooth force is the torque over the pitch radius, not over the diameter.
      - value: stress / cos(pressure_angle)
        why: The Lewis equation takes the tangential force, not the force normal to the tooth.
      - value: stress * 2
        why: The pitch-line speed is $\pi d N/60$ with the pitch diameter $mz$, not with the radius.
parts:
  - Determine the transmitted load and the minimum allowable bending stress that the material must have.
solution: |
  The pitch diameter is $d = mz = {{ module|num }} \times {{ teeth }} = {{ pitch_diameter }}$. The transmitted load is the tangential force on a tooth. It is the power divided by the pitch-line speed, and does not depend on the pressure angle:

  $$v = \frac{\pi d N}{60} = \frac{\pi \times {{ pitch_diameter|si }} \times {{ speed|num }} }{60} = {{ pitch_line_speed }}, \qquad F_t = \frac{P}{v} = \frac{ {{ power|si }} }{ {{ pitch_line_speed|num }} } = {{ tangential_force }}$$
  ---
  By the Lewis equation, the beam strength $\sigma b m Y$ of a tooth of face width $b$ must at least equal the dynamic load $K F_t$:

  $$\sigma = \frac{K F_t}{b m Y} = \frac{ {{ dynamic_factor }} \times {{ tangential_force|num }} }{ {{ face_width|num }} \times {{ module|num }} \times {{ form_factor }} } = {{ stress }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script.
    givens: {power: 15 kW, speed: 960 rpm, module: 4 mm, teeth: 21, face_width: 25 mm, form_factor: 0.32,
      dynamic_factor: 1.5, pressure_angle: 20 degree}
    answers: {tangential_force: 3552.6 N, stress: 166.53 MPa}
