title: Frequency of a beam scaled in every dimension
exams: [gate, ese]
difficulty: medium
level: insight
family: uniform-beam-frequency
givens:
  scale: {of: [2, 3, 4, 5], exact: true}
let:
  ratio: sqrt(scale^4 / (scale^2 * scale^4))
text: >
  A uniform cantilever vibrates transversely under its own inertia. A second one of the same material has every
  dimension {{ scale }} times as large.
ask:
  ratio:
    prompt: The ratio of the fundamental frequency of the second to that of the first
    expression: 1 / scale
    slips:
      - {value: 1 / scale^2, why: That holds if only the length is changed.}
      - {value: '1', why: 'The stiffness grows as the scale, but the mass as its cube.'}
      - {value: sqrt(scale), why: That allows for the stiffness but not for the mass.}
      - {value: 1 / sqrt(scale), why: That holds for a pendulum.}
solution: |
  The stiffness $EI/L^3$ grows in proportion to the scale, and the mass as its cube. The frequency varies as the
  square root of their ratio, so it changes by the factor ${{ ratio }}$.
examples:
  - source: Tip flexibilities of two beam-element models, with masses in proportion to volume.
    givens: {scale: 5}
    answers: {ratio: 0.2}
