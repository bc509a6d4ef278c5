title: Head-on impact with restitution
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: impact
givens:
  mass_a: {from: 2, to: 8, step: 1, unit: kg}
  speed_a: {from: 5, to: 12, step: 1, unit: m/s}
  mass_b: {from: 2, to: 10, step: 1, unit: kg}
  speed_b: {from: 1, to: 4, step: 1, unit: m/s}
  restitution: {of: [0.4, 0.5, 0.6, 0.7, 0.75, 0.8]}
solver: mechanics.kinetics.head_on_impact
require: [abs(velocity_a) > 1 m/s, abs(velocity_b) > 1 m/s]
text: >
  Two blocks slide towards each other along one line on a smooth horizontal surface. A, of mass
  {{ mass_a }}, moves to the right at {{ speed_a }}; B, of mass {{ mass_b }}, moves to the left at
  {{ speed_b }}. Their impact is direct and central, with a coefficient of restitution of {{ restitution }}.
figure: mechanics.kinetics.head_on
ask:
  velocity_b:
    prompt: The velocity of B after the impact, taken as positive to the right,
    unit: m/s
    decimals: 2
    options_between: [-2 * approach, 2 * approach]  # The sign is a fair trap.
    marks: 4
    slips:
      - {value: 'separation', why: 'This is the speed of separation $v_B - v_A$, not the velocity of B.'}
      - {value: '(momentum + mass_b * separation) / (mass_a + mass_b)', why: 'This multiplies the speed of separation by the mass of B; eliminating $v_A$ brings in the mass of A.'}
      - with: {speed_b: -speed_b}
        why: B starts by moving to the left, so its velocity is negative.
      - value: momentum / (mass_a + mass_b)
        why: That is the common velocity of blocks that stick together.
      - value: (momentum + mass_a * approach) / (mass_a + mass_b)
        why: 'This takes $e = 1$, but the impact is not perfectly elastic.'
      - value: (momentum - mass_a * separation) / (mass_a + mass_b)
        why: The relative velocity reverses in the impact, so $v_B - v_A = e(u_A - u_B)$.
  velocity_a:
    prompt: The velocity of A after the impact, taken as positive to the right,
    unit: m/s
    decimals: 2
    follows: velocity_b - restitution * (speed_a + speed_b)
  energy_lost:
    prompt: The kinetic energy lost in the impact
    unit: J
    decimals: 1
    follows: (mass_a * (speed_a^2 - velocity_a^2) + mass_b * (speed_b^2 - velocity_b^2)) / 2
    slips:
      - {value: '(mass_a * speed_a^2 + mass_b * speed_b^2) / 2 * (1 - restitution^2)', why: 'This applies $1 - e^2$ to the whole kinetic energy; it applies only to the energy of the relative motion.'}
      - {value: 'energy_lost * restitution^2 / (1 - restitution^2)', why: 'This is the energy of relative motion that remains, the fraction $e^2$; the fraction lost is $1 - e^2$.'}
      - value: energy_lost / (1 - restitution^2)
        why: That much is lost only if the blocks stick together.
      - value: energy_lost / (1 + restitution)
        why: 'This takes the loss as proportional to $1 - e$; it is proportional to $1 - e^2$.'
      - with: {speed_b: -speed_b}
        why: The blocks move in opposite directions, so their speeds add to give the speed of approach.
      - value: 2 * energy_lost
        why: Kinetic energy is $mv^2/2$, not $mv^2$.
parts:
  - prompt: Determine the velocities of the blocks after the impact, taking the right as positive.
    asks: [velocity_b, velocity_a]
  - prompt: Calculate the loss of kinetic energy.
    asks: [energy_lost]
solution: |
  Take the right as positive, so that $u_B = -{{ speed_b }}$.
  ---
  No external impulse acts, so momentum is conserved:

  $${{ mass_a|num }}v_A + {{ mass_b|num }}v_B = {{ mass_a|num }} \times {{ speed_a|num }} - {{ mass_b|num }} \times {{ speed_b|num }} = {{ momentum }}$$

  The speed of separation is $e$ times the speed of approach:

  $$v_B - v_A = {{ restitution }} \times ({{ speed_a|num }} + {{ speed_b|num }}) = {{ separation }}$$
  ---
  Substituting $v_A = v_B - {{ separation|num }}$ in the momentum equation,

  $$v_B = \frac{ {{ momentum|num }} + {{ mass_a|num }} \times {{ separation|num }} }{ {{ mass_a|num }} + {{ mass_b|num }} } = {{ velocity_b }}$$
  ---
  The velocity of A is that of B less the speed of separation:

  $$v_A = {{ velocity_b|num }} - {{ separation|num }} = {{ velocity_a }}$$
  ---
  The mass centre keeps its velocity, so only the energy of the relative motion can be lost. The relative speed falls
  from $u_A - u_B = {{ speed_a|num }} + {{ speed_b|num }} = {{ approach }}$ to $e$ times that, so the loss is

  $$\Delta T = \frac{m_A m_B(1 - e^2)(u_A - u_B)^2}{2(m_A + m_B)} = \frac{ {{ mass_a|num }} \times {{ mass_b|num }} \times (1 - {{ restitution }}^2) \times {{ approach|num }}^2}{2 \times ({{ mass_a|num }} + {{ mass_b|num }})} = {{ energy_lost }}$$
examples:
  - source: Momentum and restitution solved with numpy; the loss as kinetic energy before less that after.
    givens: {mass_a: 2 kg, speed_a: 8 m/s, mass_b: 5 kg, speed_b: 3 m/s, restitution: 0.6}
    answers: {velocity_a: -4.5714 m/s, velocity_b: 2.0286 m/s, energy_lost: 55.314 J}
