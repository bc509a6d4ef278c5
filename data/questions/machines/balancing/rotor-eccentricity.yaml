title: Offset of a rotor from its correction masses
exams: [gate, ese]
difficulty: medium
level: multi-step
family: single-plane-balance
givens:
  rotor_mass: {from: 200, to: 800, step: 50, unit: kg}
  masses: {from: 1, to: 4, step: 0.5, unit: kg, length: 2, distinct: true}
  radii: {of: [200, 250, 300], unit: mm, length: 2}
  angles: {of: [[0, 60], [0, 75], [0, 90], [0, 105], [0, 120]], unit: degree}
solver: machines.balancing.rotor_offset
text: >
  A disc rotor [[eccentricity: of mass {{ rotor_mass }}]] is in balance after the two correction masses shown have been
  added to it, in its own plane. [[direction: Angles are measured anticlockwise from $m_1$.]]
figure: machines.balancing.masses_in_one_plane
solution_figure: machines.balancing.unbalance_polygon
ask:
  eccentricity:
    prompt: The distance of the uncorrected rotor's centre of mass from the axis
    unit: mm
    options_between: [0, 100 * eccentricity]
    marks: 3
    slips:
      - value: sum(unbalances) / rotor_mass
        why: The two corrections point in different directions and must be added as vectors.
      - value: abs(unbalances[0] - unbalances[1]) / rotor_mass
        why: The corrections would subtract only if they were opposite each other.
      - value: abs(sum_x) / rotor_mass
        why: This uses only the component along $m_1$; the perpendicular component must be included in the resultant.
      - with: {angles: '[0°, 180° - angles[1]]'}
        why: This is the difference of the two vectors; their sum $R$ is given by $R^2 = P^2 + Q^2 + 2PQ\cos\theta$, with a plus sign.
  direction:
    prompt: The angular position of the uncorrected rotor's centre of mass
    unit: degree
    direction: true
    decimals: 1
    slips:
      - value: resultant_angle
        why: That is the direction of the corrections; the rotor's own unbalance is opposite to it.
      - value: 270° - resultant_angle
        why: The tangent of the angle is the $y$ component over the $x$ component, not the reverse.
      - value: 360° - direction
        why: That is the angle measured clockwise.
      - value: 360° - resultant_angle
        why: Both components change sign when a vector is reversed, not just the $y$ component.
parts:
  - Locate the centre of mass of the uncorrected rotor, giving its distance from the axis and its angular position.
solution: |
  The rotor's own unbalance $Me$ is equal and opposite to the vector sum of the corrections, which are
  $m_1 r_1 = {{ masses[0]|num }} \times {{ radii[0]|si }} = {{ unbalances[0] }}$ and $m_2 r_2 = {{ masses[1]|num }} \times {{ radii[1]|si }} = {{ unbalances[1] }}$. With $x$ along $m_1$,

  $$\Sigma_x = {{ unbalances[0]|num }} + {{ unbalances[1]|num }}\cos {{ angles[1] }} = {{ sum_x }}, \qquad \Sigma_y = {{ unbalances[1]|num }}\sin {{ angles[1] }} = {{ sum_y }}$$
  ---
  Their resultant is $\sqrt{ {{ sum_x|num }}^2 + {{ sum_y|num }}^2} = {{ resultant }}$, and this equals $Me$:

  $$e = \frac{Me}{M} = \frac{ {{ resultant|num }} }{ {{ rotor_mass|num }} }\ \text{m} = {{ eccentricity }}$$
  ---
  From $\tan\phi = {{ sum_y|num }}/{{ sum_x|num }}$ and the signs of the components, the resultant lies at $\phi = {{ resultant_angle }}$.
  The centre of mass is opposite to it:

  $$\theta = {{ resultant_angle }} + 180^\circ = {{ direction }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {rotor_mass: 2000 kg, masses: [52 kg, 75 kg], radii: [10 cm, 10 cm], angles: [0 degree, 90 degree]}
    answers: {eccentricity: 4.5632 mm, direction: 235.27 degree}
