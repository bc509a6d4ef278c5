title: Resilience of a bar turned down over part of its length
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  part: {of: [2, 3, 4], exact: true}
let:
  volume: (1 / part) / 4
  rest: (1 - 1 / part) / 16
  ratio: volume + rest
text: >
  Two round bars have the same material and length. Bar A has a uniform diameter $2d$. Bar B has the diameter $d$ over
  1/{{ part }} of its length and $2d$ over the rest. Each is pulled to the same maximum stress. Neglect stress
  concentration.
ask:
  ratio:
    prompt: The ratio of the strain energy in B to that in A
    expression: (part + 3) / (16 * part)
    slips:
      - {value: (part + 3) / part, why: 'That holds for equal loads, not for equal maximum stresses.'}
      - {value: (4 * part - 3) / (4 * part), why: That is the ratio of the volumes; the thick part is less stressed.}
      - {value: 1 / (4 * part), why: The thick part also stores energy.}
      - {value: (part + 1) / (4 * part), why: Halving the diameter quarters the area.}
solution: |
  The thin part limits the load in B to a quarter of that in A. Energy is $\sum P^2L/2AE$, so the ratio is

  $$\frac{1}{16}\left(\frac{4}{ {{ part }} } + 1 - \frac{1}{ {{ part }} }\right) = {{ ratio }}$$
examples:
  - source: Numerical integration of the energy density over both bars.
    givens: {part: 3}
    answers: {ratio: 0.125}
