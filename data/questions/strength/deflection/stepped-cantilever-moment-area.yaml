title: Tip deflection of a stepped cantilever
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  inner: {of: [1, 1.5, 2], unit: m}
  outer: {of: [1, 1.5], unit: m}
  outer_rigidity: {from: 400, to: 800, step: 100, unit: kN·m^2}
  factor: {of: [2, 3, 4]}
  inner_rigidity: {formula: factor * outer_rigidity, unit: kN·m^2}
  load: {from: 2, to: 6, step: 1, unit: kN}
let:
  length: {formula: inner + outer, unit: m}
  tip: load / 3 * (outer^3 / outer_rigidity + (length^3 - outer^3) / inner_rigidity)
require: [tip < length / 90]
text: >
  A light cantilever has two lengths of different flexural rigidity, as shown.
figure: strength.loaded_beams.stepped_cantilever
ask:
  tip:
    prompt: The deflection of the free end
    unit: mm
    decimals: 2
    slips:
      - {value: load * length^3 / (3 * outer_rigidity), why: That uses the smaller rigidity for the whole length.}
      - {value: load * length^3 / (3 * inner_rigidity), why: That uses the larger rigidity for the whole length.}
      - {value: load / 3 * (outer^3 / outer_rigidity + inner^3 / inner_rigidity), why: 'The inner length also carries a moment at its end, and its slope lowers the tip.'}
      - {with: {inner_rigidity: outer_rigidity, outer_rigidity: inner_rigidity}, why: The two rigidities were interchanged.}
      - {value: 1.5 * tip, why: That takes the arm of a triangular moment area as its full length; it is two-thirds of it.}
solution: |
  By the second moment-area theorem, the tip deflection is the moment of the $M/EI$ diagram about the tip. At $x$ from the tip,
  $M = Px$. The outer length $b = {{ outer }}$ has the rigidity $EI_1$, and the rest of the length $L = {{ length }}$ has $EI_2$:

  $$\delta = \int_0^b \frac{Px^2}{EI_1}\,dx + \int_b^L \frac{Px^2}{EI_2}\,dx = \frac{P}{3}\left(\frac{b^3}{EI_1} + \frac{L^3 - b^3}{EI_2}\right)$$

  $$\delta = \frac{ {{ load|num }} }{3}\left(\frac{ {{ outer|num }}^3}{ {{ outer_rigidity|num }} } + \frac{ {{ length|num }}^3 - {{ outer|num }}^3}{ {{ inner_rigidity|num }} }\right)\ \text{m} = {{ tip }}$$
examples:
  - source: A beam-element model.
    givens: {inner: 1.5 m, outer: 1.5 m, outer_rigidity: 400 kN·m^2, factor: 4, inner_rigidity: 1600 kN·m^2, load: 4 kN}
    answers: {tip: 30.938 mm}
