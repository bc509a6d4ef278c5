title: Frequency of a mass on a network of springs
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: multi-step
givens:
  first: {from: 2, to: 6, step: 1, unit: kN/m}
  second: {from: 3, to: 8, step: 1, unit: kN/m}
  third: {from: 4, to: 12, step: 2, unit: kN/m}
  fourth: {from: 1, to: 4, step: 1, unit: kN/m}
  mass: {from: 5, to: 25, step: 5, unit: kg}
let:
  left: {formula: (first + second) * third / (first + second + third), unit: kN/m}
  frequency: sqrt((left + fourth) / mass)
text: >
  The mass shown moves horizontally without friction. The bar that joins the springs is light and does not rotate.
figure: vibrations.systems.spring_network
ask:
  frequency:
    prompt: The natural frequency
    unit: rad/s
    decimals: 1
    slips:
      - {value: sqrt(left * fourth / (left + fourth) / mass), why: 'Springs on opposite sides of the mass deflect equally, so they act in parallel.'}
      - {value: sqrt((first + second + third + fourth) / mass), why: The middle spring is in series with the pair.}
      - {value: sqrt(left / mass), why: The spring on the right also resists the motion.}
      - {value: sqrt((first * second / (first + second) + third + fourth) / mass), why: The rules for series and parallel springs were interchanged.}
      - {value: frequency / (2 * pi), why: That is the frequency in hertz.}
solution: |
  The pair in parallel is in series with the middle spring, which gives
  $({{ first|num }} + {{ second|num }}) \times {{ third|num }}/({{ first|num }} + {{ second|num }} + {{ third|num }}) = {{ left }}$.
  The right-hand spring deflects as much as the mass, so its stiffness adds:

  $$\omega_n = \sqrt{\frac{ {{ left|si }} + {{ fourth|si }} }{ {{ mass|num }} }} = {{ frequency }}$$
examples:
  - source: The flexibility at the mass, from the inverse of the stiffness matrix.
    givens: {first: 6 kN/m, second: 7 kN/m, third: 8 kN/m, fourth: 2 kN/m, mass: 15 kg}
    answers: {frequency: 21.529 rad/s}
