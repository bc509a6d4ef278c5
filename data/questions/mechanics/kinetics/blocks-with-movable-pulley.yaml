title: Blocks joined through a movable pulley
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  table_mass: {from: 4, to: 12, step: 1, unit: kg}
  hanging_mass: {from: 10, to: 30, step: 2, unit: kg}
  friction: {from: 0.1, to: 0.3, step: 0.05}
let:
  acceleration: (hanging_mass - 2 * friction * table_mass) * g / (hanging_mass + 4 * table_mass)
text: >
  The system shown is released from rest. The cord and pulleys are light and frictionless, and the coefficient of
  friction between A and the table is {{ friction }}. Take $g = 9.81$ m/s².
figure: mechanics.dynamics.movable_pulley
ask:
  acceleration:
    prompt: The acceleration of B
    unit: m/s^2
    decimals: 2
    slips:
      - {value: 2 * acceleration, why: That is the acceleration of A.}
      - {value: (hanging_mass - friction * table_mass) * g / (hanging_mass + table_mass), why: That holds if B hangs directly from the cord.}
      - {value: (hanging_mass - 2 * friction * table_mass) * g / (hanging_mass + 2 * table_mass), why: 'This gives A the same acceleration as B, but A has twice the acceleration of B.'}
      - {with: {friction: 0}, why: 'This omits the friction force $\mu m_Ag$ on A.'}
      - {value: acceleration / 2, why: 'B has half the acceleration of A, and this was halved again.'}
solution: |
  Two lengths of the cord support B, so if B has an acceleration $a$, then A has $2a$. With a tension $T$ in the cord, Newton's second law for A and for B gives

  $$T - \mu m_Ag = m_A(2a), \qquad m_Bg - 2T = m_Ba$$

  Adding twice the first equation to the second eliminates $T$:

  $$a = \frac{(m_B - 2\mu m_A)g}{m_B + 4m_A} = \frac{({{ hanging_mass|num }} - 2 \times {{ friction }} \times {{ table_mass|num }}) \times 9.81}{ {{ hanging_mass|num }} + 4 \times {{ table_mass|num }} } = {{ acceleration }}$$
examples:
  - source: Lagrange's equation evaluated numerically, with friction as a constant force.
    givens: {table_mass: 11 kg, hanging_mass: 26 kg, friction: 0.2}
    answers: {acceleration: 3.0271 m/s^2}
