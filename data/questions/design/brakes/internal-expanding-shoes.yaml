title: Drum brake with a leading and a trailing shoe
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
givens:
  radius: {of: [125, 140, 150, 160, 175, 200], unit: mm}
  width: {of: [30, 35, 40, 45, 50], unit: mm}
  hinge_radius: {formula: 0.8 * radius, step: 5, unit: mm}
  force_arm: {formula: 2 * hinge_radius * cos(15°), step: 5, unit: mm}
  heel_angle: {of: [10, 15, 20, 25], unit: degree}
  toe_angle: {of: [120, 125, 130, 135], unit: degree}
  friction: {of: [0.25, 0.28, 0.3, 0.32, 0.35]}
  max_pressure: {of: [700, 800, 900, 1000], unit: kPa}
solver: design.drum_brakes.leading_and_trailing_shoes
let:
  thrust: {formula: max_pressure * width * radius, unit: N}
figure: design.drum_brakes.two_shoes
marks: 20
text: |
  The drum of the brake shown has an inner radius of {{ radius }} and rotates clockwise. Its two shoes are identical. Each is hinged at
  $a = {{ hinge_radius }}$ from the centre O, and is pressed outwards by the same force $F$, whose arm about the hinge is $c = {{ force_arm }}$.
  The linings are {{ width }} wide and run from $\theta_1 = {{ heel_angle }}$ to $\theta_2 = {{ toe_angle }}$, where $\theta$ is measured at O from the line OH
  through the shoe's hinge. Their coefficient of friction is {{ friction }}.

  Take the shoes and the drum as rigid. The brake is applied until the maximum pressure on the
  leading shoe is {{ max_pressure }}. Neglect the return springs.
ask:
  normal_moment:
    prompt: The moment of the normal forces on the leading shoe about its hinge
    unit: N·m
    decimals: 0
    marks: 4
  friction_moment:
    prompt: The moment of the friction forces on that shoe about its hinge
    unit: N·m
    decimals: 1
    marks: 4
    slips: [{value: leading_torque, why: That is their moment about the centre of the drum.}]
  actuating_force:
    prompt: The force $F$
    unit: N
    decimals: 0
    marks: 2
    follows: (normal_moment - friction_moment) / force_arm
    slips:
      - value: (normal_moment + friction_moment) / force_arm
        why: On the leading shoe friction helps the applied force, so its moment is subtracted.
  leading_torque: {prompt: The braking torque of the leading shoe, unit: N·m, decimals: 1, marks: 3}
  trailing_pressure:
    prompt: The maximum pressure on the trailing shoe
    unit: kPa
    decimals: 0
    marks: 3
    follows: max_pressure * actuating_force * force_arm / (normal_moment + friction_moment)
  total_torque:
    prompt: The braking torque of the two shoes together
    unit: N·m
    decimals: 1
    marks: 2
    follows: leading_torque * (1 + trailing_pressure / max_pressure)
    slips:
      - value: 2 * leading_torque
        why: Under the same force the trailing shoe presses less hard, and gives less torque.
      - value: 2 * (total_torque - leading_torque)
        why: Only one shoe trails; the other is self-energising.
      - value: 2 * leading_torque - total_torque
        why: Both shoes oppose the rotation, so their torques add.
  locking_friction:
    prompt: The coefficient of friction at which the leading shoe would be self-locking
    decimals: 3
    marks: 2
    follows: friction * normal_moment / friction_moment
parts:
  - prompt: Show that the pressure on a lining varies as $\sin\theta$.
    points:
      - of:
          - {text: A small rotation of the shoe moves each point in proportion to its distance from the hinge., terms: [rotation | rotates | turns, hinge]}
          - {text: 'The pressure is proportional to the radial part of that movement, $a\sin\theta\,\delta\phi$.', terms: [radial, proportional]}
    answer: >
      Give the shoe a small rotation $\delta\phi$ about its hinge. A point of the lining at a distance $h$ from the hinge moves by $h\,\delta\phi$,
      at right angles to $h$. The radial part of this movement is $\delta\phi$ times the perpendicular distance from the hinge to the radius
      through the point, or $a\sin\theta\,\delta\phi$. The pressure is proportional to this compression of the lining, and so to $\sin\theta$.
  - {prompt: Determine the actuating force $F$., asks: [normal_moment, friction_moment, actuating_force]}
  - {prompt: Calculate the torque capacity of the brake., asks: [leading_torque, trailing_pressure, total_torque]}
  - {prompt: 'At what coefficient of friction would the brake become self-locking?', asks: [locking_friction]}
solution: |
  The lining includes the point $\theta = 90^\circ$, where the pressure has its maximum value $p_m$, so $p = p_m\sin\theta$.
  With $b$ for its width and $r$ for the radius of the drum, an element carries a normal force $pbr\,d\theta$, whose arm about the hinge
  is $a\sin\theta$, and a friction force $\mu pbr\,d\theta$, whose arm is $r - a\cos\theta$. From {{ heel_angle }} to {{ toe_angle }}, with $\theta$ in radians,

  $$\int\sin\theta\,d\theta = \cos\theta_1 - \cos\theta_2 = {{ sine_integral }}$$

  $$\int\sin^2\theta\,d\theta = \frac{\theta_2 - \theta_1}{2} - \frac{\sin 2\theta_2 - \sin 2\theta_1}{4} = {{ square_integral }}$$

  $$\int\sin\theta\cos\theta\,d\theta = \frac{\sin^2\theta_2 - \sin^2\theta_1}{2} = {{ product_integral }}$$
  ---
  **Leading shoe** (on the right). Here $p_mbr = {{ max_pressure|num }} \times 10^3 \times {{ width|si }} \times {{ radius|si }} = {{ thrust }}$.

  $$M_N = p_mbra\int\sin^2\theta\,d\theta = {{ thrust|num }} \times {{ hinge_radius|si }} \times {{ square_integral }} = {{ normal_moment }}$$

  The friction forces have the moment $M_f = \mu p_mbr\int\sin\theta\,(r - a\cos\theta)\,d\theta$:

  $$M_f = {{ friction }} \times {{ thrust|num }} \times ({{ radius|si }} \times {{ sine_integral }} - {{ hinge_radius|si }} \times {{ product_integral }}) = {{ friction_moment }}$$

  Friction draws this shoe on to the drum, so

  $$F = \frac{M_N - M_f}{c} = \frac{ {{ normal_moment|num }} - {{ friction_moment|num }} }{ {{ force_arm|si }} } = {{ actuating_force }}$$
  ---
  The torque of the leading shoe is the moment of the friction forces about O:

  $$T_1 = \mu p_mbr^2\int\sin\theta\,d\theta = {{ friction }} \times {{ thrust|num }} \times {{ radius|si }} \times {{ sine_integral }} = {{ leading_torque }}$$
  ---
  **Trailing shoe.** Friction now opposes $F$. Both moments and the torque are proportional to the maximum pressure $p'$, so $Fc = (M_N + M_f)\,p'/p_m$:

  $$p' = p_m\frac{Fc}{M_N + M_f} = {{ max_pressure|num }} \times \frac{ {{ actuating_force|num }} \times {{ force_arm|si }} }{ {{ normal_moment|num }} + {{ friction_moment|num }} } = {{ trailing_pressure }}$$

  $$T = T_1\left(1 + \frac{p'}{p_m}\right) = {{ leading_torque|num }} \times \left(1 + \frac{ {{ trailing_pressure|num }} }{ {{ max_pressure|num }} }\right) = {{ total_torque }}$$
  ---
  **Self-locking** begins when $M_f$, which is proportional to $\mu$, reaches $M_N$:

  $$\mu_{\text{lock} } = \mu\frac{M_N}{M_f} = {{ friction }} \times \frac{ {{ normal_moment|num }} }{ {{ friction_moment|num }} } = {{ locking_friction }}$$
examples:
  - source: Numerical quadrature of the forces on the lining.
    givens: {radius: 125 mm, width: 35 mm, hinge_radius: 100 mm, force_arm: 195 mm, heel_angle: 15 °,
      toe_angle: 135 °, friction: 0.32, max_pressure: 800 kPa}
    answers: {normal_moment: 497.77 N·m, friction_moment: 209.98 N·m, actuating_force: 1475.9 N,
      leading_torque: 234.22 N·m, trailing_pressure: 325.31 kPa, total_torque: 329.47 N·m, locking_friction: 0.75859}
