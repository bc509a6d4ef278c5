title: Half cycles to rest under dry friction
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  mass: {from: 4, to: 12, step: 1, unit: kg}
  stiffness: {from: 2, to: 6, step: 0.5, unit: kN/m}
  friction: {from: 0.1, to: 0.25, step: 0.05}
  start: {from: 40, to: 90, step: 5, unit: mm}
let:
  band: {formula: friction * mass * g / stiffness, unit: mm}
  needed: (start - band) / (2 * band)
  halves: ceil(needed)
require: [needed > 4, needed < 16, needed % 1 > 0.15, needed % 1 < 0.85]
text: >
  A block of mass {{ mass }} on a horizontal floor is held by a spring of stiffness {{ stiffness }}. The static and
  kinetic coefficients of friction are both {{ friction }}. It is released from rest {{ start }} from the position at
  which the spring is unstretched. Take $g = 9.81$ m/s².
ask:
  halves:
    prompt: The number of half cycles that it completes before it stops
    decimals: 0
    tolerance: exact
    slips:
      - {value: halves - 1, why: 'This rounds down; after that many half cycles the spring force still exceeds the friction, so the block moves again.'}
      - {value: ceil(needed / 2), why: 'This counts whole cycles, in each of which the amplitude falls by $4F/k$; in a half cycle it falls by $2F/k$.'}
      - {value: ceil(2 * needed), why: 'The amplitude falls by $2F/k$ in each half cycle, not $F/k$.'}
      - {value: halves + 1, why: 'This counts one too many; the block stops at the first extreme position at which friction can hold the spring force.'}
solution: |
  The block stays at rest at an extreme position if the spring force there does not exceed the friction $F = \mu mg$, that is within

  $$\Delta = \frac{\mu mg}{k} = \frac{ {{ friction }} \times {{ mass|num }} \times 9.81}{ {{ stiffness|si }} }\ \text{m} = {{ band }}$$

  of the unstretched position. In each half cycle, friction shifts the centre of oscillation by $\Delta$, so the amplitude falls by
  $2\Delta$. Starting from $x_0$, the block stops after $n$ half cycles when $x_0 - 2n\Delta \le \Delta$:

  $$n \ge \frac{x_0 - \Delta}{2\Delta} = \frac{ {{ start|num }} - {{ band|num }} }{2 \times {{ band|num }} } = {{ needed }}$$

  The next whole number is {{ halves }}.
examples:
  - source: Each half cycle integrated numerically until friction holds the block.
    givens: {mass: 11 kg, stiffness: 5 kN/m, friction: 0.15, start: 50 mm}
    answers: {halves: 8}
