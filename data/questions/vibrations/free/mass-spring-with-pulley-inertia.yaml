title: Mass and spring joined over a heavy pulley
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  mass: {from: 4, to: 15, step: 1, unit: kg}
  disc_mass: {from: 6, to: 24, step: 2, unit: kg}
  stiffness: {from: 1000, to: 4000, step: 250, unit: N/m}
solver: vibrations.free.mass_spring_with_pulley
text: >
  In the arrangement shown, the pulley is a uniform solid disc of mass {{ disc_mass }} on a fixed,
  frictionless axle. A light inextensible cord joins the block of mass {{ mass }} to a spring of
  stiffness {{ stiffness }}. The cord stays taut and does not slip on the pulley.
figure: vibrations.free.mass_spring_with_pulley
ask:
  equivalent_mass:
    prompt: The equivalent mass of the system, referred to the motion of the block,
    unit: kg
    decimals: 2
    options_between: [mass, 10 * equivalent_mass]
  natural_frequency:
    prompt: The natural frequency of the system
    unit: rad/s
    decimals: 2
    follows: sqrt(stiffness / equivalent_mass)
    slips:
      - value: sqrt(stiffness / mass)
        why: The pulley turns with the cord, so its inertia counts too.
      - value: sqrt(stiffness / (mass + disc_mass))
        why: A solid disc has $I = MR^2/2$, so it adds only half its mass.
      - value: sqrt(stiffness / (mass + 1.5 * disc_mass))
        why: The factor 3/2 is for a disc that rolls; this one only turns on a fixed axle.
      - value: sqrt(stiffness / (mass + disc_mass / 4))
        why: The moment of inertia about the axle is $MR^2/2$; $MR^2/4$ is that about a diameter.
parts:
  - Determine the equivalent mass at the block and the natural frequency of the system.
solution: |
  When the block, of mass $m$, moves at $\dot{x}$, the disc, of mass $M$ and radius $R$, turns at $\dot{x}/R$. The kinetic energy is

  $$\frac{1}{2}m\dot{x}^2 + \frac{1}{2}\cdot\frac{MR^2}{2}\left(\frac{\dot{x}}{R}\right)^2 = \frac{1}{2}\left(m + \frac{M}{2}\right)\dot{x}^2$$

  The system therefore moves like a single equivalent mass,

  $$m_e = m + \frac{M}{2} = {{ mass|si }} + \frac{ {{ disc_mass|si }} }{2} = {{ equivalent_mass }}$$
  ---
  The spring stretches as far as the block moves, so

  $$\omega_n = \sqrt{\frac{k}{m_e}} = \sqrt{\frac{ {{ stiffness|si }} }{ {{ equivalent_mass|si }} }} = {{ natural_frequency }}$$
examples:
  - source: A published solution, which gives 15 kg and 10 rad/s.
    givens: {mass: 5 kg, disc_mass: 20 kg, stiffness: 1500 N/m}
    answers: {equivalent_mass: 15 kg, natural_frequency: 10 rad/s}
