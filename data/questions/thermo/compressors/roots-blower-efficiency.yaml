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
    level: direct
    unit: kW
    decimals: 2
    marks: 2
    slips:
      - value: p2 * V * N
        why: 'This uses the delivery pressure alone; the inlet pressure acts behind the lobes, so the work is $(p_2 - p_1)V$.'
      - value: p1 * V * N * ln(p2 / p1)
        why: That is the power for isothermal compression; a Roots blower has no internal compression.
      - value: power / 2
        why: 'This uses the mean rise in pressure; back-flow raises the pressure at once, so the $p$–$V$ diagram is a rectangle.'
      - value: 4 * power
        why: 'This multiplies by the four deliveries in a revolution, but the displacement given is already that of a whole revolution.'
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
    marks: 1
    follows: ideal / power
parts:
  - prompt: Explain how a Roots blower raises the pressure of air, and why it is used only for low pressure ratios.
    points:
      - of:
          - {text: The lobes trap air against the casing and carry it round at constant volume., terms: [trap | trapped | carry | carried]}
          - {text: Back-flow from the receiver raises its pressure irreversibly., terms: [back-flow | backflow | flows back]}
          - {text: The excess over the isentropic work grows with the pressure ratio., terms: [isentropic | adiabatic | efficiency]}
    answer: >
      Two lobed rotors, geared together, trap air against the casing and carry it from the inlet to the outlet with no
      change of volume. When a pocket opens to the outlet, air flows back from the receiver and raises its pressure
      irreversibly. The lobes then push the whole volume out against the full delivery pressure. This takes more work
      than isentropic compression, and the excess grows rapidly with the pressure ratio, so the blower is seldom used
      above a ratio of about 2.
  - prompt: Calculate the power input, the isentropic power and the Roots efficiency.
    asks: [power, ideal, efficiency]
solution: |
  The blower has no internal compression, so its $p$–$V$ diagram is a rectangle and the work per revolution is $(p_2 - p_1)V$. The speed is $N = {{ N|num }}/60 = {{ N|si }}$ rev/s, so in SI units

  $$P = (p_2 - p_1)\,V\,N = ({{ p2|si }} - {{ p1|si }}) \times {{ V|si }} \times {{ N|si }} = {{ power|to('W') }} = {{ power }}$$
  ---
  For isentropic compression of the same air, the work is $\int V\,dp$ along $pV^\gamma = \text{constant}$:

  $$P_s = \frac{\gamma}{\gamma - 1}\,p_1\,V\,N\,\left(\left(\frac{p_2}{p_1}\right)^{(\gamma - 1)/\gamma} - 1\right)$$

  $$P_s = \frac{ {{ gamma }} }{ {{ gamma }} - 1} \times {{ p1|si }} \times {{ V|si }} \times {{ N|si }} \times \left(\left(\frac{ {{ p2|si }} }{ {{ p1|si }} }\right)^{({{ gamma }} - 1)/{{ gamma }} } - 1\right) = {{ ideal|to('W') }} = {{ ideal }}$$
  ---
  The Roots efficiency is the ratio of the isentropic power to the actual power.

  $$\eta = \frac{P_s}{P} = \frac{ {{ ideal|num }} }{ {{ power|num }} } = {{ efficiency }}$$
examples:
  - source: Quadrature of V dp at constant volume and along the isentrope.
    givens: {V: 24 litre, N: 600 1/min, p2: 150 kPa}
    answers: {power: 12 kW, ideal: 10.317 kW, efficiency: 85.977 %}
