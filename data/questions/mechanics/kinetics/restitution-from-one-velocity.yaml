title: Restitution from one velocity after impact
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: impact
givens:
  first: {from: 4, to: 8, step: 1, unit: kg}
  second: {of: [1, 2, 3], unit: kg}
  before: {from: 6, to: 12, step: 1, unit: m/s}
  after: {from: 3, to: 8, step: 0.5, unit: m/s}
let:
  struck: {formula: first * (before - after) / second, unit: m/s}
  restitution: (struck - after) / before
require: [restitution > 0.3, restitution < 0.85]
text: >
  A ball of mass {{ first }}, moving at {{ before }}, strikes a stationary ball of mass {{ second }} head-on. The first ball continues in the same direction at {{ after }}.
ask:
  restitution:
    prompt: The coefficient of restitution
    decimals: 3
    options_between: [0, 1]
    slips:
      - {value: after / before, why: 'This is the ratio of the first ball''s own speeds; $e$ is a ratio of relative velocities.'}
      - {value: restitution^2, why: 'The coefficient compares velocities, not their squares.'}
      - {value: 1 - after / before, why: That is the fraction of its speed that the first ball loses.}
      - {value: (first * after^2 + second * struck^2) / (first * before^2), why: That is the fraction of the kinetic energy that remains.}
      - {value: (struck - after) / (before + after), why: 'This adds the final speed of the first ball to the velocity of approach, which is $u_1$ alone.'}
solution: |
  Momentum is conserved: $m_1u_1 = m_1v_1 + m_2v_2$. So the second ball moves off at

  $$v_2 = \frac{m_1(u_1 - v_1)}{m_2} = \frac{ {{ first|num }} \times ({{ before|num }} - {{ after|num }})}{ {{ second|num }} } = {{ struck }}$$

  The coefficient of restitution is the velocity of separation divided by the velocity of approach:

  $$e = \frac{v_2 - v_1}{u_1} = \frac{ {{ struck|num }} - {{ after|num }} }{ {{ before|num }} } = {{ restitution }}$$
examples:
  - source: The ratio of the impulses of restitution and of compression.
    givens: {first: 6 kg, second: 2 kg, before: 7 m/s, after: 4 m/s}
    answers: {restitution: 0.71429}
