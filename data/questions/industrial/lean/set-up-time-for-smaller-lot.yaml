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
        why: The ratio of the lots must be squared, not rooted.
      - value: setup - allowed
        why: That is the reduction in the time.
      - value: allowed / 2
        why: The factor 2 in the formula cancels in the ratio.
solution: |
  The economic lot varies as the square root of the set-up cost, so the time varies as the square of the lot: ${{ setup|num }} \times ({{ target }}/{{ lot }})^2 = {{ allowed }}$.
examples:
  - source: The set-up time searched until scipy's best lot is 200.
    givens: {setup: 120 min, lot: 800, target: 200}
    answers: {allowed: 7.5 min}
