title: Jet diameter of a Pelton wheel
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: pelton
givens:
  power: {from: 2, to: 9, step: 1, unit: MW}
  head: {from: 250, to: 550, step: 50, unit: m}
  efficiency: {from: 82, to: 88, step: 2, unit: '%'}
  jets: {of: [2, 4], exact: true}
  coefficient: 0.98
let:
  flow: {formula: power / (efficiency * 1000 kg/m^3 * g * head), unit: m^3/s}
  speed: {formula: coefficient * sqrt(2 * g * head), unit: m/s}
  diameter: {formula: sqrt(4 * flow / (jets * pi * speed)), unit: mm}
text: |
  A Pelton wheel with {{ jets }} equal jets gives a shaft power of {{ power }} under a net head of {{ head }}, at an
  overall efficiency of {{ efficiency }}. The nozzles have a coefficient of velocity of {{ coefficient }}. Take the
  density of water as 1000 kg/m³ and $g = 9.81\ \mathrm{m/s^2}$.
ask:
  diameter:
    prompt: The diameter of each jet
    unit: mm
    decimals: 1
    slips:
      - with: {jets: 1}
        why: This passes the whole discharge through one jet; it is shared among the jets.
      - with: {efficiency: 1 / efficiency}
        why: This multiplies the shaft power by the efficiency; it must be divided by it to give the water power.
      - with: {coefficient: 0.46}
        why: This uses the usual bucket speed, $0.46\sqrt{2gH}$, in place of the jet velocity $C_v\sqrt{2gH}$.
      - value: diameter / sqrt(jets)
        why: This divides the diameter of a single jet by the number of jets; it is the area that is divided.
solution: |
  The shaft power is $P = \eta\rho gQH$, so the total discharge is

  $$Q = \frac{P}{\eta\rho gH} = \frac{ {{ power|si }} }{ {{ efficiency|si }} \times 1000 \times 9.81 \times {{ head|si }} } = {{ flow }}$$
  ---
  The velocity of the jets is $V = C_v\sqrt{2gH} = {{ coefficient }}\sqrt{2 \times 9.81 \times {{ head|si }} } = {{ speed }}$.
  ---
  With $n$ jets, continuity gives $Q = n(\pi d^2/4)V$, so

  $$d = \sqrt{\frac{4Q}{n\pi V}} = \sqrt{\frac{4 \times {{ flow|si }} }{ {{ jets }} \times \pi \times {{ speed|si }} }}\ \mathrm{m} = {{ diameter }}$$
examples:
  - source: The power of jets of a trial diameter matched by brentq.
    givens: {power: 2 MW, head: 350 m, efficiency: 86 %, jets: 2}
    answers: {diameter: 72.8673 mm}
