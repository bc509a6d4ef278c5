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
      - {value: '1', why: 'This assumes that stiffness and mass increase equally; the stiffness varies as the scale, but the mass as its cube.'}
      - {value: sqrt(scale), why: That allows for the stiffness but not for the mass.}
      - {value: 1 / sqrt(scale), why: 'The inverse square root of the scale applies to a pendulum, whose restoring force is its weight.'}
solution: |
  Let every dimension be multiplied by $s = {{ scale }}$. The second moment of area $I$ varies as $s^4$, so the stiffness $k \propto EI/L^3$ varies as
  $s^4/s^3 = s$. The mass varies as the volume, $s^3$. Since $f \propto \sqrt{k/m}$,

  $$\frac{f_2}{f_1} = \sqrt{\frac{s}{s^3}} = \frac{1}{s} = {{ ratio }}$$
examples:
  - source: Tip flexibilities of two beam-element models, with masses in proportion to volume.
    givens: {scale: 5}
    answers: {ratio: 0.2}
