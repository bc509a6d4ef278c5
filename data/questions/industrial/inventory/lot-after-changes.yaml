title: Economic lot after demand and holding cost change
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
family: economic-lot
givens:
  lot: {from: 400, to: 1200, step: 100, unit: units}
  growth:
    of: [2, 3, 4]
    exact: true
  rise: {from: 20, to: 80, step: 10, unit: '%'}
let:
  new_lot: lot * sqrt(growth / (1 + rise))
text: |
  An item's economic order quantity is {{ lot }}. Its annual demand becomes {{ growth }} times as large, and its unit holding cost rises by {{ rise }}. The cost of an order is unchanged.
ask:
  new_lot:
    prompt: The new economic order quantity
    unit: units
    decimals: 0
    slips:
      - value: lot * growth / (1 + rise)
        why: 'The square root was left out: the lot varies as $\sqrt{D/C_h}$, not as $D/C_h$.'
      - value: lot * sqrt(growth)
        why: The higher holding cost is ignored.
      - value: lot * sqrt(growth * (1 + rise))
        why: 'The ratio of holding costs was multiplied in; it must divide, since a higher holding cost reduces the lot.'
      - value: lot / sqrt(1 + rise)
        why: The higher demand is ignored.
      - value: lot * sqrt((1 + rise) / growth)
        why: The ratio is inverted.
solution: |
  The economic order quantity is $Q = \sqrt{2DC_o/C_h}$, where $D$ is the annual demand, $C_o$ the cost per order and $C_h$ the unit holding cost. As $C_o$ is unchanged,

  $$Q_2 = Q_1\sqrt{\frac{D_2/D_1}{C_{h2}/C_{h1}}} = {{ lot|num }}\sqrt{\frac{ {{ growth }} }{1 + {{ rise|si }} }} = {{ new_lot }}$$
examples:
  - source: A cost curve whose best lot is 600, changed and minimised again with scipy.
    givens: {lot: 600, growth: 3, rise: 50 %}
    answers: {new_lot: 848.528}
