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
    prompt: The longest allowable time for a container's circuit
    unit: min
    decimals: 1
    slips:
      - value: lead * (1 + safety)
        why: That leaves no safety stock.
      - value: lead * (1 + safety)^2
        why: The safety factor shortens the allowable time.
      - value: lead / cards
        why: All the containers are in the loop together.
      - value: lead * safety
        why: That is the time covered by the safety stock.
solution: |
  The parts in the loop must cover the demand during one circuit, and the safety stock. So $L = 60 \times {{ cards }} \times {{ size }}/[{{ rate }}(1 + {{ safety|si }})] = {{ lead }}$.
examples:
  - source: The card count solved for the lead time with scipy.
    givens: {cards: 12, size: 25, rate: 200, safety: 20 %}
    answers: {lead: 75 min}
