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
      - {value: 'min(together, apart)', why: Test first whether friction can give A the common acceleration.}
      - {value: pull / lower, why: Friction from A acts on B.}
      - {value: friction * g, why: That is the greatest acceleration that A can have.}
      - {value: (pull + friction * upper * g) / lower, why: Friction from A opposes the motion of B.}
      - {value: abs(pull - friction * upper * g) / (upper + lower), why: Friction is internal when the blocks are taken together.}
solution: |
  Friction can give A at most the acceleration $\mu g$, so the blocks move together up to
  $P = \mu g(m_A + m_B) = {{ limit }}$. {% if pull > limit %}The pull is greater, so they slip and
  $a_B = ({{ pull|num }} - {{ friction }} \times {{ upper|num }} \times 9.81)/{{ lower|num }}${% else %}The pull is
  less, so $a = {{ pull|num }}/({{ upper|num }} + {{ lower|num }})${% endif %}, which is {{ acceleration }}.
examples:
  - source: The friction force that minimises the relative acceleration within its limit.
    givens: {upper: 10 kg, lower: 20 kg, friction: 0.3, pull: 60 N}
    answers: {acceleration: 2 m/s^2}
