title: Path of contact, contact ratio and sliding of involute teeth
exams: [ese, rpsc, gate]
difficulty: hard
level: multi-step
family: gear-contact-ratio
givens:
  pinion_teeth: {from: 18, to: 28, step: 1, exact: true}
  gear_teeth: {of: [36, 38, 40, 42, 45, 48, 50, 54], exact: true}
  module: {of: [4, 5, 6, 8, 10], unit: mm, exact: true}
  addendum: {formula: module, unit: mm, exact: true}
  pressure_angle: {of: [20, 22.5, 25], unit: degree}
  pinion_speed: {of: [240, 300, 360, 450, 480, 600, 720], unit: rpm}
solver: machines.gears.engagement
solution_figure:
  - {use: machines.gears.line_of_action, for: [long, recess, arc_of_contact, contact_ratio, pinion_turn]}
  - machines.gears.contact_triangles
text: >
  A pinion with {{ pinion_teeth }} teeth[[sliding_speed: , rotating at {{ pinion_speed }},]] drives a spur gear with
  {{ gear_teeth }} teeth in external mesh at the standard centre distance. Both have involute teeth of
  module {{ module }}, addendum {{ addendum }} and pressure angle {{ pressure_angle }}.
ask:
  approach:
    prompt: The length of the path of approach
    unit: mm
    decimals: 2
    marks: 4
    slips:
      - value: recess
        why: With the pinion driving, contact begins on the gear's addendum circle, not on the pinion's.
  recess: {prompt: The length of the path of recess, unit: mm, decimals: 2, marks: 3}
  arc_of_contact:
    prompt: The length of the arc of contact
    unit: mm
    decimals: 2
    follows: (approach + recess) / cos(pressure_angle)
    slips:
      - value: approach + recess
        why: That is the path of contact, which must be divided by $\cos\phi$.
      - value: (approach + recess) * cos(pressure_angle)
        why: The path of contact is divided by $\cos\phi$, not multiplied by it.
      - value: approach / cos(pressure_angle)
        why: That is the arc of approach alone.
      - value: (approach + recess) / sin(pressure_angle)
        why: The base radius is $r\cos\phi$, so the path is divided by the cosine, not the sine.
      - value: (pinion_radius + gear_radius) * tan(pressure_angle)
        why: That is the maximum arc possible without interference; these addenda use only part of it.
  contact_ratio:
    prompt: The contact ratio
    decimals: 2
    follows: arc_of_contact / (pi * module)
  pinion_turn:
    prompt: The angle through which the pinion turns from the first to the last contact of a pair of teeth
    unit: degree
    decimals: 1
    follows: 2 * arc_of_contact / (module * pinion_teeth)
  sliding_speed:
    prompt: The maximum velocity of sliding between the teeth
    unit: m/s
    decimals: 3
    marks: 3
    follows: pinion_speed * (1 + pinion_teeth / gear_teeth) * max(approach, recess)
    slips:
      - value: (pinion_speed - gear_speed) * approach
        why: This subtracts the angular speeds; external gears rotate in opposite directions, so they add.
      - value: pinion_speed * approach
        why: Sliding depends on the relative angular velocity of the two gears, not on the pinion's alone.
      - value: (pinion_speed + gear_speed) * (approach + recess)
        why: The distance is measured from the pitch point, not over the whole path of contact.
      - value: pinion_speed * pinion_radius
        why: That is the pitch-line velocity, at which the pitch circles roll.
      - value: gear_speed * approach
        why: Sliding depends on the relative angular velocity of the two gears, not on the gear's alone.
parts:
  - prompt: Sketch the line of action, and mark on it the paths of approach and recess.
    points:
      - sketch: true
        each: 1.5
        of:
          - The line of action tangent to both base circles, through the pitch point.
          - The ends of the path of contact on the two addendum circles.
    answer: >
      The line of action MN is the common tangent to the two base circles, and passes through the pitch point P. The gear's addendum circle cuts it at K
      and the pinion's at L. KP is the path of approach and PL the path of recess.
  - prompt: Determine the arc of contact, the contact ratio, and the angle turned by the pinion while one pair of teeth is in contact.
    asks: [approach, recess, arc_of_contact, contact_ratio, pinion_turn]
  - prompt: Calculate the maximum velocity of sliding between the teeth.
    asks: [sliding_speed]
solution: |
  The pitch radii, $mz/2$, are $r = {{ pinion_radius }}$ and $R = {{ gear_radius }}$. Adding the addendum gives the radii of the addendum circles,
  $r_a = {{ pinion_tip }}$ and $R_a = {{ gear_tip }}$. The line of action touches the base
  circles at M (pinion) and N (gear). Contact begins at K, on the gear's addendum circle, passes the pitch point P, and
  ends at L, on the pinion's addendum circle.

  ---
  The radius to N, of length $R\cos\phi$, is perpendicular to the line of action, so the path of approach is

  $$KP = KN - PN = \sqrt{R_a^2 - (R\cos\phi)^2} - R\sin\phi$$

  $$KP = \sqrt{ {{ gear_tip|num }}^2 - ({{ gear_radius|num }}\cos {{ pressure_angle }})^2} - {{ gear_radius|num }}\sin {{ pressure_angle }} = {{ approach }}$$
  ---
  The path of recess follows in the same way from the pinion's radii:

  $$PL = \sqrt{ {{ pinion_tip|num }}^2 - ({{ pinion_radius|num }}\cos {{ pressure_angle }})^2} - {{ pinion_radius|num }}\sin {{ pressure_angle }} = {{ recess }}$$

  ---
  The path of contact is unwound from the base circle, and the pitch circle is $1/\cos\phi$ times as large:

  $$\text{arc of contact} = \frac{KP + PL}{\cos\phi} = \frac{ {{ approach|num }} + {{ recess|num }} }{\cos {{ pressure_angle }} } = {{ arc_of_contact }}$$

  ---
  The contact ratio is the number of circular pitches in this arc:

  $$\text{contact ratio} = \frac{\text{arc of contact}}{\pi m} = \frac{ {{ arc_of_contact|num }} }{\pi \times {{ module|num }} } = {{ contact_ratio }}$$
  ---
  The arc lies on the pitch circle, so the pinion turns through

  $$\theta = \frac{ {{ arc_of_contact|num }} }{ {{ pinion_radius|num }} } \times \frac{180^\circ}{\pi} = {{ pinion_turn }}$$
  ---
  The angular speeds are $\omega_1 = 2\pi \times {{ pinion_speed|num }}/60 = {{ pinion_speed|to('rad/s') }}$ and $\omega_2 = \omega_1 r/R = {{ gear_speed }}$.
  The teeth slide at the relative angular speed times the distance from P. With equal addenda, the tip of the larger gear gives the longer path, so the sliding velocity is maximum at K:

  $$v_s = (\omega_1 + \omega_2)\,KP = ({{ pinion_speed|si }} + {{ gear_speed|si }}) \times {{ approach|si }} = {{ sliding_speed }}$$
examples:
  - source: The line of action cut with each addendum circle by scipy's brentq; sliding from the velocity vectors of the two teeth there.
    givens: {pinion_teeth: 20, gear_teeth: 40, module: 5 mm, pressure_angle: 20 degree, pinion_speed: 600 rpm}
    answers: {approach: 12.646 mm, recess: 11.490 mm, arc_of_contact: 25.685 mm,
      contact_ratio: 1.6352, pinion_turn: 29.433 degree, sliding_speed: 1.1919 m/s}
