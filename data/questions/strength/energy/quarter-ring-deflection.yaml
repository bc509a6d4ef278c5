title: Deflection of a quarter ring
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  load: {from: 100, to: 500, step: 100, unit: N}
  radius: {from: 100, to: 300, step: 50, unit: mm}
  rigidity: {of: [200, 300], unit: N·m^2}
let:
  energy: load^2 * radius^3 / (2 * rigidity) * pi / 4
  deflection: 2 * energy / load
symbols: {P: load, R: radius, EI: rigidity}
text: >
  A thin bar of flexural rigidity $EI$ forms a quarter circle of radius $R$. It is fixed at its foot and loaded as
  shown. Consider bending only.
figure: strength.loaded_beams.quarter_ring
ask:
  deflection:
    prompt: The vertical deflection of the free end
    expression: pi * P * R^3 / (4 * EI)
    slips:
      - {value: P * R^3 / (2 * EI), why: That is the horizontal deflection.}
      - {value: pi * P * R^3 / (8 * EI), why: That is $U/P$; the deflection is $2U/P$.}
      - {value: P * R^3 / (3 * EI), why: That is a straight cantilever of length $R$.}
      - {value: pi * P * R^3 / (2 * EI), why: The moment varies as $\sin \theta$; it is not $PR$ throughout.}
solution: |
  At an angle $\theta$ from the free end, the load $P$ has the arm $R\sin \theta$, so $M = PR\sin \theta$. An element has the length
  $ds = R\,d\theta$. By Castigliano's theorem,

  $$\delta = \int \frac{M}{EI}\,\frac{\partial M}{\partial P}\,ds = \frac{PR^3}{EI}\int_0^{\pi/2} \sin^2 \theta\,d\theta = \frac{PR^3}{EI} \cdot \frac{\pi}{4} = {{ deflection }}$$
examples:
  - source: The unit-load sum over 2,000 straight chords.
    givens: {load: 500 N, radius: 250 mm, rigidity: 300 N·m^2}
    answers: {deflection: 20.453 mm}
