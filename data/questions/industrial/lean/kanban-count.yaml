title: Number of kanban cards
exams: [gate, ese]
difficulty: easy
level: direct
family: kanban
givens:
  rate: {from: 120, to: 480, step: 20, exact: true}
  wait: {from: 40, to: 100, step: 10, unit: min, exact: true}
  process: {from: 20, to: 50, step: 10, unit: min, exact: true}
  size:
    of: [20, 25, 30, 40]
    exact: true
  safety:
    of: [10, 15, 20, 25]
    unit: '%'
    exact: true
let:
  during: rate * (wait + process) / 60 min
  needed: during * (1 + safety) / size
  cards: ceil(needed - 0.000001)
text: |
  A cell uses {{ rate }} parts an hour, from containers of {{ size }}, each with one kanban card. In one circuit a container spends {{ wait }} in waiting and transport, and {{ process }} in processing. The safety factor is {{ safety }}.
ask:
  cards:
    prompt: The minimum number of cards
    tolerance: exact
    slips:
      - value: ceil(during / size)
        why: The safety factor is left out.
      - value: ceil(needed * process / (wait + process))
        why: The lead time includes waiting and transport.
      - value: ceil(needed * wait / (wait + process))
        why: The lead time includes processing.
      - value: ceil(during * (1 + safety))
        why: That is the number of parts, not of containers.
      - value: 2 * cards
        why: Each container carries only one card.
solution: |
  The cards must cover the demand during one circuit, ${{ rate }} \times ({{ wait|num }} + {{ process|num }})/60 = {{ during }}$ parts, and the safety stock:

  $$N = \frac{ {{ during }}(1 + {{ safety|si }})}{ {{ size }} } = {{ needed }}$$

  The least whole number that is enough is {{ cards }}.
examples:
  - source: Containers added until they hold the 396 parts needed.
    givens: {rate: 240, wait: 60 min, process: 30 min, size: 25, safety: 10 %}
    answers: {cards: 16}
