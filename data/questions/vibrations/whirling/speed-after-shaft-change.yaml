title: Critical speed after a shaft is altered
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
family: single-rotor-whirl
givens:
  wider: {of: [2, 3], exact: true}
  longer: {of: [2, 4], exact: true}
let:
  stiffer: wider^4 / longer^3
  ratio: sqrt(stiffer)
text: >
  A disc is carried at the middle of a light solid shaft in short bearings. The shaft is replaced by one of the same
  material with {{ wider }} times the diameter and {{ longer }} times the span.
ask:
  ratio:
    prompt: The ratio of the new critical speed to the old
    expression: wider^2 / longer^2 * sqrt(longer)
    slips:
      - {value: wider^4 / longer^3, why: That is the ratio of the stiffnesses.}
      - {value: wider / longer^2, why: That holds for a heavy shaft with no disc.}
      - {value: wider^2 / longer * sqrt(longer), why: That holds for torsional vibration.}
      - {value: wider / longer^2 * sqrt(longer), why: 'The stiffness in bending follows $d^4$, not the area.'}
solution: |
  The lateral stiffness $48EI/L^3$ varies as $d^4/L^3$, and the critical speed as its square root. The ratio is
  $\sqrt{ {{ wider }}^4/{{ longer }}^3} = {{ ratio }}$.
examples:
  - source: Deflections of two beam-element models.
    givens: {wider: 3, longer: 4}
    answers: {ratio: 1.125}
