title: Rayleigh's frequency from two static deflections
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  first: {from: 20, to: 60, step: 10, unit: kg}
  second: {from: 70, to: 120, step: 10, unit: kg}
  first_sag: {from: 0.2, to: 0.5, step: 0.05, unit: mm}
  second_sag: {from: 0.6, to: 1, step: 0.1, unit: mm}
let:
  frequency: sqrt(g * (first * first_sag + second * second_sag) / (first * first_sag^2 + second * second_sag^2))
text: >
  A light shaft carries discs of mass {{ first }} and {{ second }}. Under both weights together, its static
  deflections at the discs are {{ first_sag }} and {{ second_sag }} respectively. Take $g = 9.81$ m/s².
ask:
  frequency:
    prompt: The fundamental frequency by Rayleigh's method
    unit: rad/s
    decimals: 1
    slips:
      - {value: sqrt(g / (first_sag + second_sag)), why: 'This adds the deflections as in Dunkerley''s method, which needs the deflection under each disc acting alone.'}
      - {value: sqrt(g / first_sag), why: That uses the lighter disc only.}
      - {value: sqrt(2 * g / (first_sag + second_sag)), why: 'This uses the simple mean of the deflections; Rayleigh''s method weights them by the masses, as $\sum my^2/\sum my$.'}
      - {value: frequency / (2 * pi), why: That is the frequency in hertz.}
      - {value: frequency * sqrt(2), why: 'This drops the factor 1/2 from the strain energy; both energies have it, and it cancels.'}
solution: |
  The shaft is assumed to vibrate in its static deflection curve, with an amplitude $y$ at each mass $m$. The maximum kinetic energy,
  $\frac12\omega^2\sum my^2$, equals the maximum strain energy, $\frac12 g\sum my$. With $y$ in mm and $g = 9810$ mm/s²,

  $$\omega = \sqrt{\frac{g\sum my}{\sum my^2}} = \sqrt{\frac{9810({{ first|num }} \times {{ first_sag|num }} + {{ second|num }} \times {{ second_sag|num }})}{ {{ first|num }} \times {{ first_sag|num }}^2 + {{ second|num }} \times {{ second_sag|num }}^2}} = {{ frequency }}$$
examples:
  - source: Numerical second derivatives of the energies of the assumed shape.
    givens: {first: 60 kg, second: 110 kg, first_sag: 0.3 mm, second_sag: 0.7 mm}
    answers: {frequency: 125.36 rad/s}
