title: How a kanban system works
exams: [rpsc, diploma]
difficulty: easy
level: recall
family: kanban
text: |
  Explain how a kanban system controls production.
points:
  - each: 1
    of:
      - text: A card authorises making or moving one container.
        terms: [card | signal]
      - text: It is released only when the next stage uses parts.
        terms: [pull | uses | consumed]
      - text: The number of cards limits the stock.
        terms: [limits | caps | limit, stock | inventory | WIP]
solution: |
  A card authorises making or moving one container of parts. It is released only when the next stage uses parts, so demand pulls production. The number of cards limits the stock between stages.
