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
text: A very wide elastic plate is subjected to a uniform tensile stress of {{ stress }}. It has a small elliptical hole that measures {{ across }}
  across the load and {{ along }} along it.
ask:
  peak:
    prompt: The maximum stress in the plate
    unit: MPa
    slips:
      - {value: 'stress * 2 * across / along', why: 'This uses $K_t = 2a/b$, omitting the 1 in $1 + 2a/b$.'}
      - {value: 3 * stress, why: 'This uses $K_t = 3$, which holds only for a circular hole.'}
      - {value: stress * (1 + 2 * along / across), why: 'This interchanges the axes; in $1 + 2a/b$, $a$ is the one across the load.'}
      - {value: stress * (1 + across / along), why: 'This uses $K_t = 1 + a/b$ in place of $1 + 2a/b$.'}
      - {value: stress * (1 + 4 * across / along), why: 'This divides a full axis by a semi-axis, which doubles $a/b$.'}
      - {value: stress * 3 * across / along, why: The factor for a circle is not simply scaled by the ratio of the axes.}
solution: |
  The stress is maximum at the ends of the axis that lies across the load. With semi-axes $a$ across the load and $b$ along it, the stress concentration factor is $K_t = 1 + 2a/b$. The full axes are in the same ratio, so

  $$\sigma_{\max} = \sigma\left(1 + \frac{2a}{b}\right) = {{ stress|num }} \times \left(1 + \frac{2 \times {{ across|num }} }{ {{ along|num }} }\right) = {{ peak }}$$
examples:
  - source: The boundary stress from conformal mapping, swept round the hole.
    givens: {across: 20 mm, along: 10 mm, stress: 35 MPa}
    answers: {peak: 175 MPa}
