title: TIG and MIG welding compared
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 3
text: >
  Compare TIG and MIG welding with regard to the electrode, the supply of filler and the work that each suits.
points:
  - of:
      - {text: 'TIG has a non-consumable tungsten electrode, and MIG a consumable wire.', terms: [tungsten, wire]}
      - {text: 'TIG needs a separate filler rod, while the MIG wire is the filler.', terms: [separate | separately | rod]}
      - {text: 'TIG suits thin, precise work, and MIG fast production.', terms: [thin | precise, fast | faster | thick | thicker | production]}
solution: |
  TIG uses a non-consumable tungsten electrode, and MIG a continuously fed consumable wire. In TIG any filler is added from a separate rod; in MIG the wire itself is the filler. TIG suits thin, precise work and root runs, while MIG is faster and suits thicker sections and production.
