title: Peak stress at an elliptical hole
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  across: {from: 12, to: 30, step: 2, unit: mm}
  along:
    of: [4, 5, 8, 10]
    unit: mm
  stress: {from: 20, to: 50, step: 5, unit: MPa}
let:
  peak: {formula: stress * (1 + 2 * across / along), unit: MPa}
require: [across < 4.1 * along]
text: A very wide elastic plate carries a uniform tension of {{ stress }}. It has a small elliptical hole that measures {{ across }}
  across the load and {{ along }} along it.
ask:
  peak:
    prompt: The maximum stress in the plate
    unit: MPa
    slips:
      - {value: 3 * stress, why: That is for a circular hole.}
      - {value: stress * (1 + 2 * along / across), why: The two axes are interchanged.}
      - {value: stress * (1 + across / along), why: The ratio of the axes is doubled in the factor.}
      - {value: stress * (1 + 4 * across / along), why: A full axis was divided by a semi-axis.}
      - {value: stress * 3 * across / along, why: The factor for a circle is not simply scaled by the ratio of the axes.}
solution: |
  The stress is greatest at the ends of the axis that lies across the load, where $K_t = 1 + 2a/b$:

  $$\sigma_{max} = {{ stress }}  \times \left(1 + \frac{2 \times {{ across }} }{ {{ along }} }\right) = {{ peak }}$$
examples:
  - source: The boundary stress from conformal mapping, swept round the hole.
    givens: {across: 20 mm, along: 10 mm, stress: 35 MPa}
    answers: {peak: 175 MPa}
