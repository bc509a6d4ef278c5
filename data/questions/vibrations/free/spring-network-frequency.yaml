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
      - {value: sqrt(left * fourth / (left + fourth) / mass), why: 'This puts the right-hand spring in series; springs on opposite sides of the mass deflect equally, so they act in parallel.'}
      - {value: sqrt((first + second + third + fourth) / mass), why: 'This adds all four stiffnesses; the middle spring carries the same force as the pair, so it is in series with it.'}
      - {value: sqrt(left / mass), why: 'This leaves out the spring on the right, which also resists the motion.'}
      - {value: sqrt((first * second / (first + second) + third + fourth) / mass), why: The rules for series and parallel springs were interchanged.}
      - {value: frequency / (2 * pi), why: That is the frequency in hertz.}
solution: |
  The two springs $k_1$ and $k_2$ at the wall deflect equally, so their stiffnesses add. This pair carries the same force as the middle
  spring $k_3$, and so is in series with it:

  $$k_L = \frac{(k_1 + k_2)k_3}{k_1 + k_2 + k_3} = \frac{({{ first|num }} + {{ second|num }}) \times {{ third|num }} }{ {{ first|num }} + {{ second|num }} + {{ third|num }} } = {{ left }}$$

  This group and the right-hand spring $k_4$ both deflect as far as the mass moves, so they act in parallel:

  $$\omega_n = \sqrt{\frac{k_L + k_4}{m}} = \sqrt{\frac{ {{ left|si }} + {{ fourth|si }} }{ {{ mass|num }} }} = {{ frequency }}$$
examples:
  - source: The flexibility at the mass, from the inverse of the stiffness matrix.
    givens: {first: 6 kN/m, second: 7 kN/m, third: 8 kN/m, fourth: 2 kN/m, mass: 15 kg}
    answers: {frequency: 21.529 rad/s}
