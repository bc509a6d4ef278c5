title: Power and efficiency of a Roots blower
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  V: {from: 10, to: 30, step: 2, unit: litre}
  N: {from: 600, to: 1200, step: 100, unit: 1/min}
  p1: 100 kPa
  p2: {from: 140, to: 200, step: 10, unit: kPa}
  gamma: 1.4
let:
  power: {formula: (p2 - p1) * V * N, unit: kW}
  ideal: {formula: gamma / (gamma - 1) * p1 * V * N * ((p2 / p1)^((gamma - 1) / gamma) - 1), unit: kW}
  efficiency: {formula: ideal / power, unit: '%'}
text: 'An ideal Roots blower displaces {{ V }} of air per revolution and runs at {{ N|num }} rpm. It raises the pressure from
  {{ p1 }} to {{ p2 }}. [[ideal, efficiency: Take $\gamma = {{ gamma }}$.]]'
ask:
  power:
    prompt: The power input
    unit: kW
    decimals: 2
    marks: 3
    slips:
      - value: p2 * V * N
        why: The inlet pressure helps to turn the lobes.
      - value: p1 * V * N * ln(p2 / p1)
        why: That is for isothermal compression.
      - value: power / 2
        why: Back-flow raises the pressure at once, so the diagram is a rectangle.
      - value: 4 * power
        why: The displacement given is already that of a whole revolution.
  ideal:
    prompt: The isentropic power
    unit: kW
    decimals: 2
    marks: 3
  efficiency:
    prompt: The Roots efficiency
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 3
    follows: ideal / power
parts:
  - prompt: Calculate the power input.
    asks: [power]
  - prompt: Compare it with isentropic compression, and give the Roots efficiency.
    asks: [ideal, efficiency]
solution: |
  The blower has no internal compression, and pushes its whole displacement against the delivery pressure. In SI units,

  $$P = (p_2 - p_1)\,V\,N = ({{ p2|si }} - {{ p1|si }}) \times {{ V|si }} \times {{ N|si }} = {{ power|to('W') }} = {{ power }}$$
  ---
  Isentropic compression of the same air would need less power. In SI units,

  $$P_s = \frac{\gamma}{\gamma - 1}\,p_1\,V\,N\,\left(\left(\frac{p_2}{p_1}\right)^{(\gamma - 1)/\gamma} - 1\right)$$

  $$P_s = \frac{ {{ gamma }} }{ {{ gamma }} - 1} \times {{ p1|si }} \times {{ V|si }} \times {{ N|si }} \times \left(\left(\frac{ {{ p2|si }} }{ {{ p1|si }} }\right)^{({{ gamma }} - 1)/{{ gamma }} } - 1\right) = {{ ideal|to('W') }} = {{ ideal }}$$
  ---
  The Roots efficiency is the ratio of the two.

  $$\eta = \frac{P_s}{P} = \frac{ {{ ideal|num }} }{ {{ power|num }} } = {{ efficiency }}$$
examples:
  - source: Quadrature of V dp at constant volume and along the isentrope.
    givens: {V: 24 litre, N: 600 1/min, p2: 150 kPa}
    answers: {power: 12 kW, ideal: 10.317 kW, efficiency: 85.977 %}
