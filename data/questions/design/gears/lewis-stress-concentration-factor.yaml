title: Root stress in a spur gear, with stress concentration
exams: [rpsc]
level: multi-step
family: lewis-equation
givens:
  power: {of: [4, 5.5, 7.5, 9, 11, 15], unit: kW}
  speed: {of: [500, 600, 750, 900, 1200], unit: rpm}
  module: {of: [4, 5, 6], unit: mm, exact: true}
  wheel:
    rows:
      - {teeth: 20, form_factor: 0.32}
      - {teeth: 25, form_factor: 0.34}
      - {teeth: 28, form_factor: 0.35}
      - {teeth: 30, form_factor: 0.36}
  face_width: {formula: 9 * module, step: 5, unit: mm}
  stress_factor: {of: [1.4, 1.5, 1.6, 1.7]}
  pressure_angle: 20 degree
solver: {use: design.gears.lewis_stress, with: {multiplier: stress_factor}}
require: [20 MPa < stress < 150 MPa]
spare: [pressure_angle]  # A trap: the Lewis equation takes the tangential force, not the normal force.
text: |
  The following data refer to a spur gear with {{ pressure_angle }} involute teeth. Neglect dynamic effects.

  | Quantity | Value |
  |---|---|
  | Power transmitted | {{ power }} |
  | Speed | {{ speed }} |
  | Number of teeth | {{ teeth }} |
  | Module | {{ module }} |
  | Face width | {{ face_width }} |
  | Lewis form factor $Y$, based on the module | {{ form_factor }} |
  | Stress concentration factor at the root | {{ stress_factor }} |
ask:
  pitch_line_speed: {prompt: The pitch-line speed, unit: m/s, decimals: 2, marks: 1}
  tangential_force:
    prompt: The tangential force on a tooth
    unit: N
    decimals: 0
    marks: 1
    follows: power / pitch_line_speed
  stress:
    prompt: The maximum bending stress at the root of a tooth
    unit: MPa
    decimals: 1
    follows: stress_factor * tangential_force / (face_width * module * form_factor)
    slips:
      - value: stress / stress_factor
        why: That is the nominal stress, before the concentration at the root.
      - value: stress / stress_factor^2
        why: A stress concentration factor multiplies the stress; it does not divide it.
      - value: stress / pi
        why: The circular pitch $\pi m$ was used in place of the module; this form factor already contains $\pi$.
      - value: stress / cos(pressure_angle)
        why: The Lewis equation takes the tangential force, not the force normal to the tooth.
      - value: stress * 2
        why: The product $mz$ is the pitch diameter, and $v = \pi d N/60$ takes all of it, not half.
parts:
  - Calculate the tangential tooth load and the maximum bending stress at the root of a tooth.
solution: |
  The pitch diameter is $mz$, and the tooth force is the power over the pitch-line speed, whatever the pressure angle:

  $$v = \frac{\pi m z N}{60} = \frac{\pi \times {{ module|si }} \times {{ teeth }} \times {{ speed|num }} }{60} = {{ pitch_line_speed }}$$

  $$F_t = \frac{P}{v} = \frac{ {{ power|si }} }{ {{ pitch_line_speed|num }} } = {{ tangential_force }}$$
  ---
  The Lewis equation gives the nominal bending stress $F_t/(bmY)$, which is multiplied by the stress concentration factor $K_f$:

  $$\sigma = \frac{K_f F_t}{b m Y} = \frac{ {{ stress_factor }} \times {{ tangential_force|num }} }{ {{ face_width|num }} \times {{ module|num }} \times {{ form_factor }} } = {{ stress }}$$
examples:
  - source: A published solution of an RPSC problem, reworked by a separate script, which corrects a slip in it.
    givens: {power: 3.5 kW, speed: 1200 rpm, module: 6 mm, teeth: 24, face_width: 32 mm, form_factor: 0.3,
      stress_factor: 1.5, pressure_angle: 20 degree}
    answers: {pitch_line_speed: 9.0478 m/s, tangential_force: 386.83 N, stress: 10.074 MPa}
