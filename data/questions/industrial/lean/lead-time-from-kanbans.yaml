title: Longest lead time that a kanban loop can bear
exams: [gate, ese]
difficulty: easy
level: direct
family: kanban
givens:
  cards: {from: 6, to: 16, step: 1, exact: true}
  size:
    of: [20, 25, 40, 50]
    exact: true
  rate: {from: 100, to: 300, step: 50}
  safety:
    of: [10, 20, 25]
    unit: '%'
let:
  lead: {formula: cards * size / (rate * (1 + safety)) * 60 min, unit: min}
text: |
  A loop has {{ cards }} kanban cards, each for a container of {{ size }} parts. The line uses {{ rate }} parts an hour, and a safety factor of {{ safety }} is required.
ask:
  lead:
    prompt: The maximum allowable lead time for replenishing a container
    unit: min
    decimals: 1
    slips:
      - value: lead * (1 + safety)
        why: 'The safety factor was left out, which leaves no safety stock.'
      - value: lead * (1 + safety)^2
        why: The time was multiplied by $1 + \alpha$; it must be divided by it.
      - value: lead / cards
        why: 'Only one container was counted, but all the containers in the loop cover the demand.'
      - value: lead * safety
        why: That is the time covered by the safety stock.
solution: |
  The $N$ containers of $C$ parts each must cover the demand during the lead time $L$, plus the safety stock. With the demand rate $d$ and the safety factor $\alpha$, $NC = dL(1 + \alpha)$. Hence

  $$L = \frac{NC}{d(1 + \alpha)} = \frac{ {{ cards }} \times {{ size }} }{ {{ rate }}(1 + {{ safety|si }})}\ \text{h} \times 60\ \text{min/h} = {{ lead }}$$
examples:
  - source: The card count solved for the lead time with scipy.
    givens: {cards: 12, size: 25, rate: 200, safety: 20 %}
    answers: {lead: 75 min}
