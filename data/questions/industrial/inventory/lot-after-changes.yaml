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
        why: The lot varies as the square root of the ratio.
      - value: lot * sqrt(growth)
        why: The higher holding cost is ignored.
      - value: lot * sqrt(growth * (1 + rise))
        why: A higher holding cost makes the lot smaller.
      - value: lot / sqrt(1 + rise)
        why: The higher demand is ignored.
      - value: lot * sqrt((1 + rise) / growth)
        why: The ratio is inverted.
solution: |
  The economic lot varies as the square root of demand over holding cost: $Q = {{ lot|num }}\sqrt{ {{ growth }}/(1 + {{ rise|si }})} = {{ new_lot }}$.
examples:
  - source: A cost curve whose best lot is 600, changed and minimised again with scipy.
    givens: {lot: 600, growth: 3, rise: 50 %}
    answers: {new_lot: 848.528}
