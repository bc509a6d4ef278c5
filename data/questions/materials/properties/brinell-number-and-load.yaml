title: Brinell number from a similar indentation
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
givens:
  ball: {of: [10], unit: mm, exact: true}
  load: {of: [3000], exact: true}
  small: {of: [2.5, 5], unit: mm, exact: true}
  share: {from: 0.3, to: 0.56, step: 0.002}
  dent: {formula: share * small, step: 0.005, unit: mm}
let:
  small_load: load * (small / ball)^2
  area: {formula: pi * small * (small - sqrt(small^2 - dent^2)) / 2, unit: mm^2}
  hardness: small_load * 1 mm^2 / area
text: >
  A steel is normally Brinell tested with a {{ ball }} ball under {{ load }} kgf. A thin sample is tested with a {{ small }} ball, under the load that gives
  a geometrically similar indentation. This indentation is {{ dent }} in diameter.
ask:
  hardness:
    prompt: The Brinell hardness number
    decimals: 0
    tolerance: 1 %
    slips:
      - {value: hardness * ball / small, why: 'Similar indentations need a load proportional to $D^2$, not to $D$.'}
      - {value: hardness / 2, why: 'The area of the cap is $\pi D(D - \sqrt{D^2 - d^2})/2$; the half has been dropped.'}
      - {value: small_load * 1 mm^2 / (pi * dent^2 / 4), why: 'That uses the projected area, which gives the Meyer hardness.'}
      - {value: small_load * 1 mm^2 / (pi * small^2 / 4), why: This divides the load by the cross-section of the ball; the area needed is the curved surface of the indentation.}
      - {value: hardness * 2, why: 'This takes the curved area as $\pi D(D - \sqrt{D^2 - d^2})/4$; the divisor is 2, not 4.'}
      - {value: hardness * small / ball, why: This scales the load as $D^3$; similar indentations need a load proportional to $D^2$.}
solution: |
  For geometrically similar indentations, the load $P$ is proportional to the square of the ball diameter $D$. So $P = {{ load }}({{ small|num }}/{{ ball|num }})^2 = {{ small_load }}$ kgf.
  ---
  The indentation is a spherical cap of diameter $d$, whose curved area is

  $$A = \frac{\pi D}{2}\left(D - \sqrt{D^2 - d^2}\right) = \frac{\pi \times {{ small|num }} }{2}\left({{ small|num }} - \sqrt{ {{ small|num }}^2 - {{ dent|num }}^2}\right) = {{ area }}$$
  ---
  The Brinell hardness number is the load in kgf over this area in mm²: $P/A = {{ small_load }}/{{ area|num }} = {{ hardness }}$.
examples:
  - source: The area of the similar 4 mm indentation of the full-size test, by integration.
    givens: {small: 5 mm, dent: 2 mm}
    answers: {hardness: 228.7671}
