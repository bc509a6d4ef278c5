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
      - {value: wider / longer^2, why: 'This uses $d/L^2$, which holds for a shaft vibrating under its own mass; here the mass is that of the disc.'}
      - {value: wider^2 / longer * sqrt(longer), why: 'This uses the torsional stiffness, which varies as $d^4/L$; in bending it varies as $d^4/L^3$.'}
      - {value: wider / longer^2 * sqrt(longer), why: 'This takes the stiffness as proportional to the area, $d^2$; in bending it varies as $d^4$.'}
solution: |
  The critical speed is $\sqrt{k/m}$, and the mass of the disc is unchanged. The lateral stiffness is $k = 48EI/L^3$, with $I = \pi d^4/64$, so it varies as $d^4/L^3$:

  $$\frac{N_2}{N_1} = \sqrt{\frac{(d_2/d_1)^4}{(L_2/L_1)^3}} = \sqrt{\frac{ {{ wider }}^4}{ {{ longer }}^3}} = {{ ratio }}$$
examples:
  - source: Deflections of two beam-element models.
    givens: {wider: 3, longer: 4}
    answers: {ratio: 1.125}
