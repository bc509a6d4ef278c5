title: Dynamic balance in two planes
exams: [gate, ese, rpsc]
difficulty: hard
level: multi-step
givens:
  masses: {from: 4, to: 12, step: 1, unit: kg, length: 2, distinct: true}
  radii: {of: [120, 150, 180, 200], unit: mm, length: 2}
  angles: {of: [[60, 150], [60, 210], [45, 165], [90, 210], [90, 225], [120, 240], [60, 300], [45, 270]], unit: degree}
  position_c: 0 mm
  position_d: {from: 400, to: 600, step: 50, unit: mm}
  overhangs: {from: 150, to: 300, step: 50, unit: mm, length: 2}
  positions: {formula: '[-overhangs[0], position_d + overhangs[1]]', unit: mm}
  balance_radius: {of: [150, 200, 250], unit: mm}
solver: machines.balancing.two_planes
require: [mass_c > 2 kg, mass_d > 2 kg]
text: |
  A shaft carries two unbalanced masses, A and B. It is to be put in complete dynamic balance by one
  mass in plane C and one in plane D, each at a radius of {{ balance_radius }}. Plane D is
  {{ position_d }} from plane C. All angles are measured anticlockwise from the $x$ axis of the end view.

  | | Mass | Radius | Angle | Distance from C, positive towards D |
  |:--|--:|--:|--:|--:|
  | A | {{ masses[0] }} | {{ radii[0] }} | {{ angles[0] }} | {{ positions[0] }} |
  | B | {{ masses[1] }} | {{ radii[1] }} | {{ angles[1] }} | {{ positions[1] }} |
figure: machines.balancing.overhung_masses
solution_figure: machines.balancing.couple_and_force_polygons
ask:
  couple:
    prompt: The magnitude of the vector sum of $mrl$ for A and B, where $l$ is the distance from plane C,
    unit: kg·m^2
    marks: 4
  mass_d:
    prompt: The balance mass in plane D
    unit: kg
    decimals: 2
    marks: 2
    follows: couple / (balance_radius * (position_d - position_c))
    slips:
      - with: {positions: abs(positions)}
        why: This takes both distances as positive; A and B lie on opposite sides of plane C, so the distance of A is negative.
      - value: sum(abs(couples)) / (balance_radius * position_d)
        why: The couples act in different planes and must be added as vectors.
      - value: couple / (balance_radius * positions[1])
        why: The arm of the balance mass is the distance from C to D, not from C to B.
      - value: couples[1] / (balance_radius * position_d)
        why: This leaves out mass A, which also has a moment about plane C.
  angle_d:
    prompt: The angular position of the balance mass in plane D
    unit: degree
    direction: true
    decimals: 1
    marks: 3
  mass_c:
    prompt: The balance mass in plane C
    unit: kg
    decimals: 2
    marks: 4
    follows: hypot(sum(masses * radii * cos(angles)) / balance_radius + mass_d * cos(angle_d), sum(masses * radii * sin(angles)) / balance_radius + mass_d * sin(angle_d))
    slips:
      - value: hypot(sum(unbalances * cos(angles)), sum(unbalances * sin(angles))) / balance_radius
        why: This balances the forces of A and B alone; the mass added in plane D must be included.
      - with: {positions: abs(positions)}
        why: This takes both distances as positive; A and B lie on opposite sides of plane C, so the distance of A is negative.
      - value: mass_d
        why: That is the mass in plane D; the two are equal only when the unbalance is a pure couple.
      - value: hypot(force_x - 2 * unbalance_d * cos(angle_d), force_y - 2 * unbalance_d * sin(angle_d)) / balance_radius
        why: The mass in D lies opposite the resultant couple, not along it.
  angle_c:
    prompt: The angular position of the balance mass in plane C
    unit: degree
    direction: true
    decimals: 1
    marks: 3
    follows: 180° + atan2(sum(masses * radii * sin(angles)) / balance_radius + mass_d * sin(angle_d), sum(masses * radii * cos(angles)) / balance_radius + mass_d * cos(angle_d))
parts:
  - prompt: Distinguish between static and dynamic balance of revolving masses.
    points:
      - each: 1.5
        of:
          - text: In static balance the resultant centrifugal force is zero.
            terms: [static, force | forces, zero | vanishes | cancel | closes]
          - text: In dynamic balance the resultant couple is zero as well.
            terms: [dynamic, couple | couples | moment | moments, zero | vanishes | cancel | closes]
    answer: >
      In static balance the resultant centrifugal force is zero, $\Sigma mr = 0$, so the centre of mass is on the
      axis and the shaft rests in any angular position. Masses in different planes may satisfy this and still give a couple
      when the shaft rotates. In dynamic balance the resultant couple is zero as well, $\Sigma mrl = 0$, so the bearings carry no revolving load.
      Dynamic balance thus includes static balance, and in general needs balance masses in two planes, whereas one plane is enough for static balance.
  - prompt: Taking C as the reference plane, determine the magnitudes and the angular positions of the balance masses in planes C and D.
    asks: [couple, mass_d, angle_d, mass_c, angle_c]
solution: |
  For dynamic balance, $\Sigma mr = 0$ and $\Sigma mrl = 0$ as vectors. Take C as the reference plane, so that the unknown mass in it has no moment.

  | | $mr$ | $l$ | $mrl$ | Angle |
  |:--|--:|--:|--:|--:|
  | A | {{ unbalances[0] }} | {{ positions[0]|to('m') }} | {{ couples[0] }} | {{ angles[0] }} |
  | B | {{ unbalances[1] }} | {{ positions[1]|to('m') }} | {{ couples[1] }} | {{ angles[1] }} |
  ---
  **Couples.** The components of $\Sigma mrl$ for A and B are

  $$C_x = {{ couples[0]|num }}\cos {{ angles[0] }} + {{ couples[1]|num }}\cos {{ angles[1] }} = {{ couple_x }}$$

  $$C_y = {{ couples[0]|num }}\sin {{ angles[0] }} + {{ couples[1]|num }}\sin {{ angles[1] }} = {{ couple_y }}$$

  The resultant is $\sqrt{C_x^2 + C_y^2} = \sqrt{ {{ couple_x|num }}^2 + {{ couple_y|num }}^2} = {{ couple }}$.
  ---
  The couple $m_D r_D l_D$ of the mass in D must cancel it:

  $$m_D = \frac{ {{ couple|num }} }{ {{ balance_radius|si }} \times {{ position_d|si }} } = {{ mass_d }}$$
  ---
  The mass in D lies opposite the resultant couple, along $(-C_x, -C_y)$. From $\tan\theta_D = {{ couple_y|num }}/{{ couple_x|num }}$, in the quadrant of that vector, $\theta_D = {{ angle_d }}$.
  ---
  **Forces.** With $m_D r_D = {{ mass_d|num }} \times {{ balance_radius|si }} = {{ unbalance_d }}$, the components of $\Sigma mr$ for A, B and D are

  $$F_x = {{ unbalances[0]|num }}\cos {{ angles[0] }} + {{ unbalances[1]|num }}\cos {{ angles[1] }} + {{ unbalance_d|num }}\cos {{ angle_d|to('degree', 5) }} = {{ force_x }}$$

  $$F_y = {{ unbalances[0]|num }}\sin {{ angles[0] }} + {{ unbalances[1]|num }}\sin {{ angles[1] }} + {{ unbalance_d|num }}\sin {{ angle_d|to('degree', 5) }} = {{ force_y }}$$

  ---
  The mass in C must cancel this resultant:

  $$m_C = \frac{\sqrt{ {{ force_x|num }}^2 + {{ force_y|num }}^2} }{ {{ balance_radius|si }} } = {{ mass_c }}$$
  ---
  The mass in C lies opposite the resultant force, along $(-F_x, -F_y)$. From $\tan\theta_C = {{ force_y|num }}/{{ force_x|num }}$, in the quadrant of that vector, $\theta_C = {{ angle_c }}$.
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {masses: [5 kg, 6 kg], radii: [20 cm, 20 cm], angles: [90 degree, 225 degree],
      positions: [-20 cm, 60 cm], position_c: 0 cm, position_d: 40 cm, balance_radius: 20 cm}
    answers: {couple: 0.87294 kg·m^2, mass_c: 9.8524 kg, angle_c: 257.57 degree, mass_d: 10.912 kg, angle_d: 54.323 degree}
