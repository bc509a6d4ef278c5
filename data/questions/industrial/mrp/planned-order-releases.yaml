title: Planned order releases with a lot multiple
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  gross: {from: 40, to: 140, step: 10, length: 5, exact: true}
  stock: {from: 90, to: 200, step: 10, exact: true}
  receipt:
    of: [50, 100]
    exact: true
  lot:
    of: [50, 75, 100]
    exact: true
  lead:
    of: [1, 2]
    exact: true
let:
  supply: stock + receipt
  short_four: sum(gross[0:4]) - supply
  first: round_up(short_four, lot)
  left: first - short_four
  net: gross[4] - left
  release: round_up(net, lot)
  week: 5 - lead
  after_three: supply - sum(gross[0:3])
require: ['stock >= gross[0]', 'supply >= sum(gross[0:3])', short_four > 0, net > 0, left > 0, 'release != round_up(gross[4], lot)']
text: |
  A component has {{ stock }} units on hand, and a scheduled receipt of {{ receipt }} units at the start of week 2. Each order is the minimum multiple of {{ lot }} units that meets the net requirement, and is released as late as possible. The lead time is {{ lead }} week{% if lead > 1 %}s{% endif %}, and there is no safety stock.

  | Week | 1 | 2 | 3 | 4 | 5 |
  |---|---|---|---|---|---|
  | Gross requirement |{% for x in gross %} {{ x }} |{% endfor %}
spare: [lead]
ask:
  release:
    prompt: The planned order release in week {{ week }}
    unit: units
    tolerance: exact
    slips:
      - value: net
        why: That is the net requirement; the order must be a multiple of the lot.
      - value: round_up(gross[4], lot)
        why: The stock left from the previous lot was ignored.
      - value: gross[4]
        why: That is the gross requirement of week 5.
      - value: first + release
        why: That is the total of both planned orders.
      - value: left
        why: That is the stock at the end of week 4.
solution: |
  An order released in week {{ week }} arrives one lead time later, in week 5, so it must meet the net requirement of week 5.

  The stock and the scheduled receipt cover weeks 1 to 3, leaving ${{ stock }} + {{ receipt }} - ({{ gross[0] }} + {{ gross[1] }} + {{ gross[2] }}) = {{ after_three }}$ units.

  The net requirement of week 4 is ${{ gross[3] }} - {{ after_three }} = {{ short_four }}$. Rounded up to a multiple of {{ lot }}, the planned receipt is {{ first }}, which leaves ${{ first }} - {{ short_four }} = {{ left }}$ units.

  The net requirement of week 5 is ${{ gross[4] }} - {{ left }} = {{ net }}$. Rounded up to a multiple of {{ lot }}, the planned order release is {{ release }}.
examples:
  - source: The stock record simulated week by week.
    givens:
      gross: [60, 80, 70, 70, 110]
      stock: 150
      receipt: 100
      lot: 75
      lead: 2
    answers: {release: 75}
