title: Two pinned rods released from rest
exams: [ese, gate]
difficulty: hard
level: insight
givens:
  rod_mass: {from: 3, to: 10, step: 1, unit: kg}
  rod_length: {of: [0.5, 0.6, 0.75, 0.8, 1, 1.2], unit: m}
  start_angle: {of: [50, 55, 60, 65], unit: degree}
  end_angle: {of: [15, 20, 25, 30], unit: degree}
solver: mechanics.energy.two_rod_linkage
text: >
  The linkage shown moves in a vertical plane. AB and BD are uniform slender rods, each of mass
  {{ rod_mass }} and length {{ rod_length }}, hinged together at B. End A is hinged to the ground,
  and a roller of negligible mass guides D along the horizontal line through A. The linkage is held
  at $\beta = {{ start_angle }}$ and released from rest. Neglect friction and take $g = 9.81\ \text{m/s}^2$.
figure: mechanics.energy.two_rod_linkage
ask:
  energy_released:
    prompt: The potential energy that the linkage has lost when $\beta = {{ end_angle }}$
    unit: J
    decimals: 2
    marks: 3
  angular_velocity:
    prompt: The angular speed of rod AB when $\beta = {{ end_angle }}$
    unit: rad/s
    decimals: 2
    marks: 7
    follows: sqrt(energy_released / (rod_mass * rod_length^2 * (1 / 3 + sin(end_angle)^2)))
    slips:
      - {value: 'sqrt(g * sin(start_angle) / (rod_length * inertia_factor))', why: 'This takes the whole initial potential energy as released, but the rods are still above the line AD.'}
      - {value: '2 * angular_velocity', why: 'This is the rate of change of the angle ABD between the rods, which is twice the angular speed of AB.'}
      - value: sqrt(24 * energy_released / (5 * rod_mass * rod_length^2))
        why: The mass centre of BD moves, so its energy of translation must be counted too.
      - value: sqrt(3 * energy_released / (rod_mass * rod_length^2))
        why: Only AB turns about a fixed end; $ml^2/3$ does not give the kinetic energy of BD.
      - value: angular_velocity * sqrt(2)
        why: Each mass centre falls only half as far as B does.
      - value: angular_velocity / sqrt(2)
        why: Both rods lose potential energy, not just one.
      - value: sqrt(energy_released / (rod_mass * rod_length^2 * (inertia_factor + 1 / 8)))
        why: With the translation of BD counted apart, its inertia is $ml^2/12$ about its centre, not $ml^2/3$.
  roller_velocity:
    prompt: The speed of the roller D when $\beta = {{ end_angle }}$
    unit: m/s
    decimals: 2
    follows: 2 * rod_length * angular_velocity * sin(end_angle)
    slips:
      - value: rod_length * angular_velocity
        why: That is the speed of B, which differs from that of D.
      - value: roller_velocity / 2
        why: That is the horizontal velocity of B; D is twice as far from A.
  energy_of_bd:
    prompt: The kinetic energy of rod BD when $\beta = {{ end_angle }}$
    unit: J
    decimals: 2
    follows: energy_released - rod_mass * (rod_length * angular_velocity)^2 / 6
parts:
  - prompt: Determine the angular speed of rod AB when $\beta = {{ end_angle }}$.
    asks: [energy_released, angular_velocity]
  - prompt: For the same position, calculate the speed of the roller D and the kinetic energy of rod BD.
    asks: [roller_velocity, energy_of_bd]
solution: |
  Each mass centre is $(l/2)\sin\beta$ above AD, so the two rods together lose the potential energy

  $$\Delta V = mgl(\sin\beta_1 - \sin\beta_2) = {{ rod_mass|num }} \times 9.81 \times {{ rod_length|num }} \times (\sin {{ start_angle }} - \sin {{ end_angle }}) = {{ energy_released }}$$
  ---
  Triangle ABD stays isosceles, so both rods have the same angular speed $\omega$. The centre G of BD
  is at $x = \tfrac{3}{2}l\cos\beta$, $y = \tfrac{1}{2}l\sin\beta$, measured from A. Differentiating with respect to time,

  $$v_G^2 = \dot x^2 + \dot y^2 = l^2\omega^2\left(\tfrac{9}{4}\sin^2\beta + \tfrac{1}{4}\cos^2\beta\right) = l^2\omega^2\left(\tfrac{1}{4} + 2\sin^2\beta\right)$$

  AB rotates about A, while BD translates with G and rotates about it. The total kinetic energy is

  $$T = \frac{1}{2}\,\frac{ml^2}{3}\omega^2 + \frac{1}{2}mv_G^2 + \frac{1}{2}\,\frac{ml^2}{12}\omega^2 = ml^2\omega^2\left(\frac{1}{3} + \sin^2\beta\right)$$

  At $\beta = {{ end_angle }}$ the factor $\tfrac13 + \sin^2\beta$ is {{ inertia_factor }}. Energy is conserved, so $T = \Delta V$:

  $$\omega = \sqrt{\frac{ {{ energy_released|num }} }{ {{ rod_mass|num }} \times {{ rod_length|num }}^2 \times {{ inertia_factor }} }} = {{ angular_velocity }}$$
  ---
  The roller is at a distance $2l\cos\beta$ from A. Differentiating with respect to time, its speed is

  $$v_D = 2l\omega\sin\beta = 2 \times {{ rod_length|num }} \times {{ angular_velocity|num }} \times \sin {{ end_angle }} = {{ roller_velocity }}$$
  ---
  The kinetic energy of BD is the total less that of AB:

  $$T_{BD} = \Delta V - \frac{ml^2\omega^2}{6} = {{ energy_released|num }} - \frac{ {{ rod_mass|num }} \times {{ rod_length|num }}^2 \times {{ angular_velocity|num }}^2}{6} = {{ energy_of_bd }}$$
examples:
  - source: A published solution, which gives 3.9 rad/s and 2 m/s.
    givens: {rod_mass: 6 kg, rod_length: 0.75 m, start_angle: 60 degree, end_angle: 20 degree}
    answers: {angular_velocity: 3.9014 rad/s, roller_velocity: 2.0015 m/s}
  - source: Each rod divided into 4000 particles, whose energies are summed with numpy.
    givens: {rod_mass: 6 kg, rod_length: 0.75 m, start_angle: 60 degree, end_angle: 20 degree}
    answers: {energy_released: 23.132 J, angular_velocity: 3.9014 rad/s, energy_of_bd: 14.571 J}
