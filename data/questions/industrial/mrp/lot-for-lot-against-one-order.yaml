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
  The net requirements of a part in weeks 1 to 4 are {{ needs }}. An order costs {{ setup }}. Holding costs {{ holding }} for each unit in stock at the end of a week.
ask:
  saving:
    prompt: The saving from one order, received in week 1, compared with lot-for-lot ordering
    unit: rupees
    tolerance: exact
    slips:
      - value: saving + setup
        why: The single order must still be paid for.
      - value: 3 * setup
        why: The cost of holding is left out.
      - value: 3 * setup - holding * sum(needs[1:4])
        why: Later requirements are held for more than one week.
      - value: setup + holding * carried
        why: That is the cost of the single order.
      - value: holding * carried
        why: That is the extra cost of holding.
solution: |
  Lot-for-lot needs four orders and holds no stock. One order saves three of them, but holds ${{ needs[1] }} + 2 \times {{ needs[2] }} + 3 \times {{ needs[3] }} = {{ carried }}$ unit-weeks. The saving is $3 \times {{ setup|num }} - {{ holding|num }} \times {{ carried }} = {{ saving }}$.
examples:
  - source: The closing stocks tabulated week by week.
    givens:
      needs: [50, 40, 60, 30]
      setup: 600
      holding: 2
    answers: {saving: 1300}
