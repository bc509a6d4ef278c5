title: Eutectic composition from the structures of two alloys
exams: [gate, ese]
difficulty: medium
level: insight
family: lever-rule
givens:
  limit: {from: 8, to: 18, step: 2, unit: '%'}
  point: {from: 50, to: 70, step: 2, unit: '%'}
  lean: {from: 22, to: 30, step: 2, unit: '%'}
  rich: {from: 38, to: 46, step: 2, unit: '%'}
  first: {formula: (point - lean) / (point - limit), step: 1, unit: '%', exact: true}
  second: {formula: (point - rich) / (point - limit), step: 1, unit: '%', exact: true}
let:
  eutectic: {formula: rich + second * (rich - lean) / (first - second), unit: '%'}
text: >
  Two hypoeutectic alloys of metals A and B are cooled slowly to just above the eutectic temperature. The one with {{ lean }} B is then {{ first }} solid
  by mass, and the one with {{ rich }} B is {{ second }} solid.
ask:
  eutectic:
    prompt: The content of B in the eutectic, by mass,
    unit: '%'
    decimals: 1
    options_between: [0, 1]
    slips:
      - {value: lean - (1 - first) * (rich - lean) / (first - second), why: 'This is the composition of the solid, at the other end of the tie line.'}
      - {value: lean + second * (rich - lean) / (first - second), why: The lever arm of the richer alloy has been added to the composition of the leaner one.}
      - {value: rich + (rich - lean) / (first - second), why: 'This adds the whole length of the tie line to the richer alloy, in place of its own lever arm.'}
      - {value: rich / (1 - second), why: This puts all the B of the richer alloy in its liquid; the solid is not pure A.}
      - {value: lean / (1 - first), why: This puts all the B of the leaner alloy in its liquid; the solid dissolves some B too.}
      - {value: rich + first * (rich - lean) / (first - second), why: The fraction of one alloy has been used with the composition of the other.}
      - {value: rich + (1 - second) * (rich - lean) / (first - second), why: This uses the liquid fraction of the richer alloy in place of its solid fraction.}
solution: |
  Both alloys lie on one tie line, from the solid at $C_\alpha$ to the liquid at the eutectic composition $C_E$. By the lever rule, an alloy of composition $C$ has the solid fraction $f = (C_E - C)/(C_E - C_\alpha)$. Dividing the equations of the two alloys removes the unknown $C_\alpha$:

  $$\frac{C_E - {{ lean|num }} }{C_E - {{ rich|num }} } = \frac{ {{ first|num }} }{ {{ second|num }} }$$

  Cross-multiplying and collecting the terms in $C_E$,

  $$C_E = \frac{ {{ first|num }} \times {{ rich|num }} - {{ second|num }} \times {{ lean|num }} }{ {{ first|num }} - {{ second|num }} } = {{ eutectic }}$$
examples:
  - source: The balances of B in both alloys, solved as a linear system.
    givens: {lean: 24 %, rich: 40 %, first: 72 %, second: 40 %}
    answers: {eutectic: 60 %}
