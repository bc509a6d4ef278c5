title: Maximum moment read from a shear force diagram
exams: [gate, ese, rpsc]
difficulty: medium
level: direct
givens:
  left: {of: [2, 3, 4], unit: m}
  right: {of: [4, 5, 6, 8], unit: m}
  udl: {from: 2, to: 8, step: 1, unit: kN/m}
  load: {from: 20, to: 80, step: 2, unit: kN}
  start: {formula: udl * (left + right) / 2 + load * right / (left + right), unit: kN, step: 0.5}
  before: {formula: start - udl * left, unit: kN}
  drop_to: {formula: load - before, unit: kN}
  finish: {formula: drop_to + udl * right, unit: kN}
let:
  moment: (start + before) * left / 2
require:
  - abs((start + before) * left - (drop_to + finish) * right) < 1 N * 1 m
  - before > 5 kN
  - drop_to > 4 kN
text: >
  The shear force diagram of a simply supported beam that carries no applied couple is shown.
figure: strength.loaded_beams.given_shear
spare: [right, drop_to, finish]
ask:
  moment:
    prompt: The maximum bending moment in the beam
    unit: kN·m
    decimals: 1
    slips:
      - {value: start * left, why: 'That takes the area as a rectangle, but the shear force falls along this length.'}
      - {value: before * left, why: The triangle at the top of the area was left out.}
      - {value: start * left / 2, why: 'That takes the area as a triangle, but the shear force does not fall to zero before the jump.'}
      - {value: 2 * moment, why: The positive and negative areas cancel; they are not added.}
      - {value: (before + drop_to) * (left + right) / 4, why: The formula $WL/4$ holds for a central point load alone.}
      - {value: (start - before) * left / 2, why: That is the area of the triangle at the top only; the rectangle below it was left out.}
solution: |
  Since $dM/dx = V$, the moment is maximum where the shear force changes sign, at the point load. It is zero at the support, and grows
  by the area of the diagram up to that point, which is a trapezium:

  $$M_{\max} = \frac{ {{ start|num }} + {{ before|num }} }{2} \times {{ left|num }} = {{ moment }}$$
examples:
  - source: A beam-element model under the loads that the diagram implies.
    givens: {left: 2 m, right: 5 m, udl: 4 kN/m, load: 56 kN, start: 54 kN, before: 46 kN, drop_to: 10 kN, finish: 30 kN}
    answers: {moment: 100 kN·m}
