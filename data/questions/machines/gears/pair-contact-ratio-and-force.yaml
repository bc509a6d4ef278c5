title: Contact ratio and tooth force of a spur pair
exams: [gate, ese]
difficulty: medium
level: multi-step
family: gear-contact-ratio
givens:
  pinion_teeth: {of: [18, 20, 21, 22, 24, 25], exact: true}
  gear_teeth: {of: [36, 40, 45, 48, 50, 54, 60, 72], exact: true}
  module: {of: [4, 5, 6], unit: mm, exact: true}
  pressure_angle: {of: [20, 22.5, 25], unit: degree}
  speed: {of: [720, 900, 960, 1200, 1440, 1800], unit: rpm}
  power: {of: [7.5, 10, 11, 15, 18.5, 20, 22], unit: kW}
  # The path that full-depth teeth would have.
  path_of_contact:
    formula: >
      module / 2 * (sqrt((pinion_teeth + 2)^2 - (pinion_teeth * cos(pressure_angle))^2)
      + sqrt((gear_teeth + 2)^2 - (gear_teeth * cos(pressure_angle))^2)
      - (pinion_teeth + gear_teeth) * sin(pressure_angle))
    step: 0.1
    unit: mm
solver: machines.gears.loaded_pair
text: >
  A pinion [[centre_distance, normal_force: with {{ pinion_teeth }} teeth]] [[normal_force: runs at {{ speed }}, transmits {{ power }} and]] drives an external
  spur gear [[centre_distance: with {{ gear_teeth }} teeth]]. The teeth are involute, with a module of {{ module }} and a
  pressure angle of {{ pressure_angle }}. [[contact_ratio: The path of contact is {{ path_of_contact }} long.]]
  [[normal_force: Neglect friction.]]
ask:
  centre_distance:
    prompt: The centre distance
    unit: mm
    decimals: 1
    marks: 1
    slips:
      - value: 2 * centre_distance
        why: The centre distance is the sum of the pitch radii, not of the diameters.
  contact_ratio:
    level: direct
    prompt: The contact ratio
    decimals: 2
    options_between: [1, 10]
    slips:
      - value: path_of_contact / (pi * module)
        why: The path of contact is divided by the base pitch; the circular pitch goes with the arc of contact.
      - value: path_of_contact * cos(pressure_angle) / (pi * module)
        why: The arc of contact is the path divided by $\cos\phi$, not multiplied by it.
      - value: 2 * contact_ratio
        why: The length given is the whole path of contact, not the path of approach alone, and is not doubled.
      - value: contact_ratio / cos(pressure_angle)
        why: The arc of contact is divided by the circular pitch, not by the base pitch.
  normal_force:
    prompt: The total force between the teeth, along the line of action,
    unit: N
    decimals: 0
    marks: 3
    slips:
      - value: tangential_force
        why: That is only the component tangent to the pitch circle.
      - value: radial_force
        why: That is only the radial component, which pushes the shafts apart.
      - value: normal_force / 2
        why: This divides the torque by the pitch diameter; the arm of the force is the pitch radius.
      - value: tangential_force / sin(pressure_angle)
        why: This divides $F_t$ by $\sin\phi$; the pressure angle is measured from the tangent, so $F_t = F\cos\phi$.
      - value: tangential_force + radial_force
        why: The two components are at right angles and do not add as plain numbers.
parts:
  - prompt: With the help of a sketch, derive an expression for the length of the path of contact of two involute spur gears in external mesh.
    points:
      - sketch: true
        each: 1.5
        of:
          - The pitch and addendum circles, with the line of action and the two ends of the path of contact.
      - each: 1.5
        of:
          - text: Contact moves along the common tangent to the base circles, between the two addendum circles.
            terms: [tangent, addendum]
          - text: 'The path of approach is $\sqrt{R_a^2 - R^2\cos^2\phi} - R\sin\phi$.'
            terms: [approach]
          - text: 'The path of recess is $\sqrt{r_a^2 - r^2\cos^2\phi} - r\sin\phi$, and the path of contact is the sum of the two.'
            terms: [recess]
    answer: |
      Let the driving pinion have the pitch radius $r$ and addendum radius $r_a$, and the gear $R$ and $R_a$. Contact takes place on the common tangent to the base circles,
      which passes through the pitch point P and touches the pinion's base circle at M and the gear's at N. It begins at K, on the gear's addendum circle, and ends at L, on the pinion's.

      The radius from the gear's centre to N is perpendicular to the tangent and has the length $R\cos\phi$, where $\phi$ is the pressure angle. The right-angled triangles that it
      forms with K and P give $KN = \sqrt{R_a^2 - R^2\cos^2\phi}$ and $PN = R\sin\phi$. The path of approach is

      $$KP = KN - PN = \sqrt{R_a^2 - R^2\cos^2\phi} - R\sin\phi$$

      In the same way for the pinion, the path of recess is

      $$PL = ML - MP = \sqrt{r_a^2 - r^2\cos^2\phi} - r\sin\phi$$

      The path of contact is their sum:

      $$KL = \sqrt{R_a^2 - R^2\cos^2\phi} + \sqrt{r_a^2 - r^2\cos^2\phi} - (R + r)\sin\phi$$
  - prompt: For the given pair, determine the centre distance, the contact ratio and the total force between the teeth.
    asks: [centre_distance, contact_ratio, normal_force]
solution: |
  The pitch circles touch, so

  $$C = \frac{m(z_1 + z_2)}{2} = \frac{ {{ module|num }}({{ pinion_teeth }} + {{ gear_teeth }})}{2} = {{ centre_distance }}$$
  ---
  Along the line of action, the teeth are one base pitch apart:

  $$p_b = \pi m\cos\phi = \pi \times {{ module|num }} \times \cos {{ pressure_angle }} = {{ base_pitch }}$$

  The contact ratio is the number of these pitches in the path of contact:

  $$\text{contact ratio} = \frac{\text{path of contact}}{p_b} = \frac{ {{ path_of_contact|num }} }{ {{ base_pitch|num }} } = {{ contact_ratio }}$$
  ---
  The pinion has $r = mz_1/2 = {{ module|num }} \times {{ pinion_teeth }}/2 = {{ pinion_radius }}$ and $\omega = 2\pi \times {{ speed|num }}/60 = {{ speed|to('rad/s') }}$, so the tangential force is

  $$F_t = \frac{P}{\omega r} = \frac{ {{ power|si }} }{ {{ speed|si }} \times {{ pinion_radius|si }} } = {{ tangential_force }}$$

  The total force acts along the line of action, at the pressure angle to this component:

  $$F = \frac{F_t}{\cos\phi} = \frac{ {{ tangential_force|num }} }{\cos {{ pressure_angle }} } = {{ normal_force }}$$
solution_figure: [{use: machines.gears.contact_triangles, for: [long]}]
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {pinion_teeth: 20, gear_teeth: 40, module: 5 mm, pressure_angle: 20 degree, speed: 1800 rpm,
      power: 20 kW, path_of_contact: 19 mm}
    answers: {centre_distance: 150 mm, contact_ratio: 1.2872, normal_force: 2258.3 N}
