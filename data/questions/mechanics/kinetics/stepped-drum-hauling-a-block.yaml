title: Falling mass that hauls a block through a stepped drum
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
givens:
  mass_a: {from: 40, to: 90, step: 10, unit: kg}
  mass_b: {from: 50, to: 120, step: 10, unit: kg}
  drum_mass: {of: [40, 50, 60, 80], unit: kg}
  outer_radius: {of: [300, 350, 400], unit: mm}
  inner_radius: {of: [150, 175, 200], unit: mm}
  gyration: {formula: 0.65 * outer_radius, step: 10, unit: mm}
  slope: {of: [20, 25, 30, 35], unit: degree}
  friction: {of: [0.15, 0.2, 0.25, 0.3]}
  bearing_torque: {of: [5, 6, 8, 10], unit: N·m}
  drop: {of: [1.5, 2, 2.5, 3], unit: m}
solver: mechanics.connected_bodies.stepped_drum
require:
  - 1.5 < mass_a / least_mass < 3.5
  - coasting_tension > 0.3 * resistance
figure: mechanics.connected_bodies.stepped_drum
text: |
  A stepped drum of mass {{ drum_mass }} and radius of gyration {{ gyration }} turns on a fixed axle against a constant friction torque of
  {{ bearing_torque }}. Body A, of mass {{ mass_a }}, hangs from a cord wound on the step of radius {{ outer_radius }}. A second cord, wound on the step of radius
  {{ inner_radius }}, runs parallel to a long {{ slope }} incline and draws up block B, of mass {{ mass_b }}. The coefficient of friction under B, static or
  kinetic, is {{ friction }}.

  The system is released from rest with A {{ drop }} above the floor. A lands without rebound, and its cord goes slack. The cords are light and do
  not stretch or slip. Take $g = 9.81\ \mathrm{m/s^2}$.
ask:
  least_mass:
    prompt: The mass that A must exceed if B is to move up at all
    unit: kg
    decimals: 1
    marks: 3
  acceleration:
    prompt: The angular acceleration of the drum while A falls
    unit: rad/s^2
    decimals: 2
    marks: 5
    follows: (mass_a - least_mass) * g * outer_radius / (coasting_inertia + mass_a * outer_radius^2)
    slips:
      - value: (mass_a - least_mass) * g * outer_radius / drum_inertia
        why: The cords do not carry the static loads, since A and B accelerate too.
      - value: (mass_a - least_mass) * g * outer_radius / (mass_a * outer_radius^2 + mass_b * inner_radius^2)
        why: The inertia of the drum was left out.
      - with: {friction: -friction}
        why: B moves up the incline, so the friction on it acts down the incline.
  tension_a:
    prompt: The tension in A's cord while A falls
    unit: N
    decimals: 0
    marks: 2
    follows: mass_a * (g - acceleration * outer_radius)
  tension_b:
    prompt: The tension in B's cord while A falls
    unit: N
    decimals: 0
    marks: 2
    follows: (least_mass * g * outer_radius - bearing_torque) / inner_radius + mass_b * inner_radius * acceleration
    # The same value, for a candidate whose first part left out the friction of the axle.
    also: resistance + mass_b * inner_radius * acceleration
  landing_speed:
    prompt: The angular speed of the drum as A lands
    unit: rad/s
    decimals: 2
    marks: 2
    follows: sqrt(2 * acceleration * drop / outer_radius)
  retardation:
    prompt: The magnitude of the drum's angular retardation after A lands
    unit: rad/s^2
    decimals: 2
    marks: 3
    follows: least_mass * g * outer_radius / coasting_inertia
    slips:
      - value: bearing_torque / drum_inertia
        why: The drum goes on winding in B's cord, which stays taut and slows it.
  distance:
    prompt: The total distance that B moves up the incline, from release until it first stops,
    unit: m
    decimals: 2
    marks: 3
    follows: inner_radius * (drop / outer_radius + landing_speed^2 / (2 * retardation))
    slips:
      - value: drop * inner_radius / outer_radius
        why: B is still moving when A lands, and goes further.
parts:
  - prompt: What mass must A exceed for B to move up the incline?
    asks: [least_mass]
  - prompt: Determine the angular acceleration of the drum and the tensions in the cords while A descends.
    asks: [acceleration, tension_a, tension_b]
  - prompt: Calculate the total distance that B moves up the incline before it first comes to rest.
    asks: [landing_speed, retardation, distance]
solution: |
  Let $R$ and $r$ be the radii of the steps for A and B. The component of the weight of B and the friction on it both act down the incline, and total

  $$Q = m_Bg(\sin\theta + \mu\cos\theta) = {{ mass_b|num }} \times 9.81 \times (\sin {{ slope }} + {{ friction }}\cos {{ slope }}) = {{ resistance }}$$

  With the friction torque $M_f$ at the axle, the resisting torque is $M = Qr + M_f = {{ resistance|num }} \times {{ inner_radius|si }} + {{ bearing_torque|num }} = {{ resisting_torque }}$. The torque $m_AgR$ must exceed this, so the mass of A must exceed
  $M/(gR) = {{ resisting_torque|num }}/(9.81 \times {{ outer_radius|si }}) = {{ least_mass }}$.
  ---
  **While A falls**, the equations of motion of A, B and the drum are

  $$m_Ag - T_A = m_AR\alpha, \qquad T_B - Q = m_Br\alpha, \qquad T_AR - T_Br - M_f = I\alpha$$

  Here $I = {{ drum_mass|num }} \times {{ gyration|si }}^2 = {{ drum_inertia }}$ and $I + m_Br^2 = {{ drum_inertia|num }} + {{ mass_b|num }} \times {{ inner_radius|si }}^2 = {{ coasting_inertia }}$. Eliminate the tensions:

  $$\alpha = \frac{m_AgR - M}{I + m_Br^2 + m_AR^2} = \frac{ {{ mass_a|num }} \times 9.81 \times {{ outer_radius|si }} - {{ resisting_torque|num }} }{ {{ coasting_inertia|num }} + {{ mass_a|num }} \times {{ outer_radius|si }}^2} = {{ acceleration }}$$

  The equations of A and of B then give the tensions:

  $$T_A = {{ mass_a|num }} \times (9.81 - {{ outer_radius|si }} \times {{ acceleration|num }}) = {{ tension_a }}$$

  $$T_B = {{ resistance|num }} + {{ mass_b|num }} \times {{ inner_radius|si }} \times {{ acceleration|num }} = {{ tension_b }}$$
  ---
  The drum turns through $h/R$ radians while A falls a height $h$:

  $$\omega = \sqrt{\frac{2\alpha h}{R}} = \sqrt{\frac{2 \times {{ acceleration|num }} \times {{ drop|si }} }{ {{ outer_radius|si }} } } = {{ landing_speed }}$$
  ---
  **After A lands**, suppose that B's cord stays taut, so that B and the drum slow down together, with the angular retardation

  $$\beta = \frac{M}{I + m_Br^2} = \frac{ {{ resisting_torque|num }} }{ {{ coasting_inertia|num }} } = {{ retardation }}$$

  The tension is then $Q - m_Br\beta = {{ resistance|num }} - {{ mass_b|num }} \times {{ inner_radius|si }} \times {{ retardation|num }} = {{ coasting_tension }}$. It is positive, so the cord does stay taut. The drum turns a further $\omega^2/(2\beta)$ radians before it stops, so in all B moves

  $$s = r\left(\frac{h}{R} + \frac{\omega^2}{2\beta}\right) = {{ inner_radius|si }} \times \left(\frac{ {{ drop|si }} }{ {{ outer_radius|si }} } + \frac{ {{ landing_speed|num }}^2}{2 \times {{ retardation|num }} }\right) = {{ distance }}$$
examples:
  - source: The three free bodies as simultaneous equations, integrated in time.
    givens: {mass_a: 60 kg, mass_b: 70 kg, drum_mass: 50 kg, outer_radius: 350 mm, inner_radius: 200 mm,
      gyration: 230 mm, slope: 25 °, friction: 0.3, bearing_torque: 10 N·m, drop: 1.5 m}
    answers: {least_mass: 30.693 kg, acceleration: 7.8645 rad/s², tension_a: 423.45 N, tension_b: 587.02 N,
      landing_speed: 8.2103 rad/s, retardation: 19.354 rad/s², distance: 1.2054 m}
