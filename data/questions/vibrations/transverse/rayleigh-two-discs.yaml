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
      - {value: sqrt(g / (first_sag + second_sag)), why: Dunkerley's sum needs the deflection of each disc acting alone.}
      - {value: sqrt(g / first_sag), why: That uses the lighter disc only.}
      - {value: sqrt(2 * g / (first_sag + second_sag)), why: 'The deflections must be weighted by the energies, not averaged.'}
      - {value: frequency / (2 * pi), why: That is the frequency in hertz.}
      - {value: frequency * sqrt(2), why: Both the strain energy and the kinetic energy have the factor 1/2.}
solution: |
  Equate the maximum kinetic energy to the strain energy of the static curve:

  $$\omega^2 = \frac{g\sum my}{\sum my^2} = \frac{9810({{ first|num }} \times {{ first_sag|num }} + {{ second|num }} \times {{ second_sag|num }})}{ {{ first|num }} \times {{ first_sag|num }}^2 + {{ second|num }} \times {{ second_sag|num }}^2}, \qquad \omega = {{ frequency }}$$
examples:
  - source: Numerical second derivatives of the energies of the assumed shape.
    givens: {first: 60 kg, second: 110 kg, first_sag: 0.3 mm, second_sag: 0.7 mm}
    answers: {frequency: 125.36 rad/s}
