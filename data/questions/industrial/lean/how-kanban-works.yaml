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
  Kanban is the card system used in just-in-time production. Each standard container of parts carries a card, which shows the part and the quantity. No container may be made or moved without a card.

  When the next stage uses the parts in a container, its card is sent back to the preceding stage, and authorises that stage to make one more container. Thus actual demand pulls production through the plant, and a stage that has no card stops.

  The number of cards therefore limits the stock between stages. Cards are withdrawn gradually to reduce this stock.
