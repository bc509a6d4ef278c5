title: Critical damping of a pivoted bar
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  mass: {from: 2, to: 6, step: 1, unit: kg}
  stiffness: {from: 2, to: 6, step: 1, unit: kN/m}
  damper_arm: {of: [0.2, 0.3], unit: m}
  spring_arm: {of: [0.5, 0.7], unit: m}
  length: {of: [0.9, 1.1], unit: m}
let:
  critical: 2 * sqrt(stiffness * spring_arm^2 * mass * length^2) / damper_arm^2
symbols: {m: mass, k: stiffness, a: damper_arm, b: spring_arm, L: length}
text: >
  The light rigid bar shown carries a particle of mass $m$, and makes small oscillations about its horizontal position
  of equilibrium.
figure: vibrations.systems.damped_lever
ask:
  critical:
    prompt: The value of $c$ for critical damping
    expression: 2 * b * L * sqrt(k * m) / a^2
    slips:
      - {value: 2 * sqrt(k * m), why: 'This ignores the lever arms; it holds only if the mass, the spring and the damper act at one point.'}
      - {value: 2 * b * sqrt(k * m) / a, why: 'This places the mass at the damper''s arm $a$; its moment of inertia is $mL^2$, not $ma^2$.'}
      - {value: 2 * a^2 * sqrt(k * m) / (b * L), why: The ratio of the arms is inverted.}
      - {value: b * L * sqrt(k * m) / a^2, why: 'This drops the factor 2 from the critical value $2\sqrt{Ik_t}$.'}
solution: |
  For a small rotation $\theta$, the spring force $kb\theta$ acts at the arm $b$ and the damping force $ca\dot{\theta}$ at the arm $a$.
  The moment of inertia about the pivot is $mL^2$. Taking moments,

  $$mL^2\ddot{\theta} + ca^2\dot{\theta} + kb^2\theta = 0$$

  The damping is critical when the characteristic equation has equal roots, that is when $(ca^2)^2 = 4 \cdot mL^2 \cdot kb^2$. Hence

  $$c = {{ critical }}$$
examples:
  - source: Bisection for the damping at which the characteristic roots become real.
    givens: {mass: 6 kg, stiffness: 5 kN/m, damper_arm: 0.3 m, spring_arm: 0.5 m, length: 1.1 m}
    answers: {critical: 2117 N·s/m}
