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
  A work cell consumes {{ rate }} parts per hour. Each container holds {{ size }} parts and carries one kanban card. In one cycle a container spends {{ wait }} in waiting and transport, and {{ process }} in processing. The safety factor is {{ safety }}.
ask:
  cards:
    prompt: The minimum number of cards
    tolerance: exact
    slips:
      - value: ceil(during / size)
        why: The safety factor is left out.
      - value: ceil(needed * process / (wait + process))
        why: 'Only the processing time was used, but the lead time also includes waiting and transport.'
      - value: ceil(needed * wait / (wait + process))
        why: 'Only the waiting and transport time was used, but the lead time also includes processing.'
      - value: ceil(during * (1 + safety))
        why: That is the number of parts, not of containers.
      - value: 2 * cards
        why: 'Two cards were counted for each container, but each carries only one.'
solution: |
  The containers must hold the demand during the lead time $L$, plus the safety stock. At the demand rate $d$, with the time converted to hours, $dL = {{ rate }} \times ({{ wait|num }} + {{ process|num }})/60 = {{ during }}$ parts. With the safety factor $\alpha$ and the container size $C$,

  $$N = \frac{dL(1 + \alpha)}{C} = \frac{ {{ during }}(1 + {{ safety|si }})}{ {{ size }} } = {{ needed }}$$

  The number of cards must be a whole number not less than this, so it is {{ cards }}.
examples:
  - source: Containers added until they hold the 396 parts needed.
    givens: {rate: 240, wait: 60 min, process: 30 min, size: 25, safety: 10 %}
    answers: {cards: 16}
