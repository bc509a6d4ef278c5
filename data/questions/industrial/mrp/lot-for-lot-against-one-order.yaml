title: Lot-for-lot ordering against a single order
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  needs: {from: 20, to: 90, step: 10, length: 4, exact: true}
  setup: {from: 400, to: 900, step: 100, unit: rupees, exact: true}
  holding:
    of: [1, 2, 3]
    unit: rupees
    exact: true
let:
  carried: needs[1] + 2 * needs[2] + 3 * needs[3]
  saving: 3 * setup - holding * carried
require: [saving > 100]
spare: [needs]
text: |
  The net requirements of a part in weeks 1 to 4 are {{ needs }} units respectively. The ordering cost is {{ setup }} per order. The holding cost is {{ holding }} for each unit in stock at the end of a week.
ask:
  saving:
    prompt: The saving from one order, received in week 1, compared with lot-for-lot ordering
    unit: rupees
    tolerance: exact
    slips:
      - value: saving + setup
        why: 'The cost of all four orders was counted as saved, but one order is still placed.'
      - value: 3 * setup
        why: The cost of holding is left out.
      - value: 3 * setup - holding * sum(needs[1:4])
        why: 'Each later requirement was held for one week only, but those of weeks 3 and 4 are held for two and three weeks.'
      - value: setup + holding * carried
        why: That is the cost of the single order.
      - value: holding * carried
        why: That is the extra cost of holding.
solution: |
  Lot-for-lot ordering places four orders and holds no stock, so a single order saves the cost of three orders.

  With a single order, the requirement of week 1 is used at once, and those of weeks 2, 3 and 4 are held for 1, 2 and 3 weeks. The stock held is ${{ needs[1] }} + 2 \times {{ needs[2] }} + 3 \times {{ needs[3] }} = {{ carried }}$ unit-weeks.

  The saving is the ordering cost saved minus the holding cost incurred: $3 \times {{ setup|num }} - {{ holding|num }} \times {{ carried }} = {{ saving }}$.
examples:
  - source: The closing stocks tabulated week by week.
    givens:
      needs: [50, 40, 60, 30]
      setup: 600
      holding: 2
    answers: {saving: 1300}
