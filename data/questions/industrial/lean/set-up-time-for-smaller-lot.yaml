title: Set-up time that makes a smaller lot economic
exams: [gate, ese]
difficulty: medium
level: direct
family: economic-lot
givens:
  setup: {from: 60, to: 180, step: 10, unit: min}
  lot: {from: 500, to: 1000, step: 100, exact: true}
  target: {from: 150, to: 350, step: 50, exact: true}
let:
  share: target / lot
  allowed: {formula: setup * share^2, unit: min}
text: |
  A press has a set-up time of {{ setup }}, and its economic lot is {{ lot }} parts. The cost of a set-up is proportional to its time. Demand, production rate and unit holding cost do not change.
ask:
  allowed:
    prompt: The set-up time at which the economic lot is {{ target }} parts
    unit: min
    decimals: 2
    slips:
      - value: setup * share
        why: The lot varies as the square root of the set-up cost, not in proportion.
      - value: setup * sqrt(share)
        why: The square root of the ratio of the lots was taken; the ratio must be squared.
      - value: setup - allowed
        why: 'This is the reduction in the set-up time, not the new set-up time.'
      - value: allowed / 2
        why: The factor 2 in the formula cancels in the ratio.
solution: |
  The economic lot $Q$ varies as the square root of the set-up cost, and hence of the set-up time $t$. So $t \propto Q^2$, and

  $$t_2 = t_1\left(\frac{Q_2}{Q_1}\right)^2 = {{ setup|num }} \times \left(\frac{ {{ target }} }{ {{ lot }} }\right)^2 = {{ allowed }}$$
examples:
  - source: The set-up time searched until scipy's best lot is 200.
    givens: {setup: 120 min, lot: 800, target: 200}
    answers: {allowed: 7.5 min}
