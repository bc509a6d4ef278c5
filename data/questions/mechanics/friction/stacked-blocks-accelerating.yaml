title: Acceleration of the lower of two stacked blocks
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  upper: {from: 4, to: 10, step: 2, unit: kg}
  lower: {from: 10, to: 20, step: 5, unit: kg}
  friction: {from: 0.2, to: 0.4, step: 0.05}
  pull: {from: 30, to: 150, step: 10, unit: N}
let:
  limit: {formula: friction * g * (upper + lower), unit: N}
  together: {formula: pull / (upper + lower), unit: m/s^2}
  apart: {formula: (pull - friction * upper * g) / lower, unit: m/s^2}
  acceleration: max(together, apart)
require: [abs(apart / together - 1) > 0.08, apart > 0.3 m/s^2]
text: >
  Block A ({{ upper }}) rests on block B ({{ lower }}), which lies on a smooth floor. The static and kinetic
  coefficients of friction between the blocks are both {{ friction }}. A force $P = {{ pull }}$ is applied to B. Take
  $g = 9.81$ m/s².
figure: mechanics.statics.stacked_blocks
ask:
  acceleration:
    prompt: The acceleration of B
    unit: m/s^2
    decimals: 2
    slips:
      - {value: 'min(together, apart)', why: 'This assumes {% if pull > limit %}that the blocks move together, but friction cannot give A that acceleration{% else %}that the blocks slip, but the friction needed is below its limit{% endif %}.'}
      - {value: pull / lower, why: 'This is $P/m_B$, which omits the friction that A exerts on B.'}
      - {value: friction * g, why: 'This is $\mu g$, the maximum acceleration that friction can give A.'}
      - {value: (pull + friction * upper * g) / lower, why: 'This adds the friction from A to $P$, but it opposes the motion of B.'}
      - {value: abs(pull - friction * upper * g) / (upper + lower), why: 'This subtracts friction and also divides by the total mass; for the two blocks together, friction is an internal force.'}
solution: |
  Friction is the only horizontal force on A, so its acceleration cannot exceed $\mu g$. The blocks therefore move together up to

  $$P = \mu g(m_A + m_B) = {{ friction }} \times 9.81 \times ({{ upper|num }} + {{ lower|num }}) = {{ limit }}$$

  {% if pull > limit %}The applied force exceeds this, so the blocks slip, and a friction force $\mu m_Ag$ opposes the motion of B:

  $$a_B = \frac{P - \mu m_Ag}{m_B} = \frac{ {{ pull|num }} - {{ friction }} \times {{ upper|num }} \times 9.81}{ {{ lower|num }} } = {{ acceleration }}$$

  {% else %}The applied force is less than this, so the blocks move as one body:

  $$a_B = \frac{P}{m_A + m_B} = \frac{ {{ pull|num }} }{ {{ upper|num }} + {{ lower|num }} } = {{ acceleration }}$$

  {% endif %}
examples:
  - source: The friction force that minimises the relative acceleration within its limit.
    givens: {upper: 10 kg, lower: 20 kg, friction: 0.3, pull: 60 N}
    answers: {acceleration: 2 m/s^2}
