title: The classes of ABC analysis
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: On what basis does ABC analysis rank the items in a store? Describe classes A and C, and say how their control differs.
points:
  - heading: Basis
    each: 0.5
    of:
      - {text: 'Items are ranked by annual usage value, which is yearly demand times unit cost.', terms: [annual | yearly | year, usage | consumption | demand, value | cost | price]}
  - heading: Classes
    each: 0.5
    of:
      - {text: Class A is the few items that make up most of the value., terms: [few | 10 | 15 | 20, most | high | major | 70 | 75 | 80]}
      - {text: Class C is the many items that make up little of the value., terms: [C, many | numerous | majority | large number | 50 | 60 | 70, little | low | small | least | 5 | 10]}
  - heading: Control
    each: 0.5
    of:
      - {text: Class A is controlled tightly and class C loosely., terms: [tight | tightly | strict | strictly | close | closely, loose | loosely | simple | minimal | bulk]}
solution: |
  Items are ranked by **annual usage value**: the yearly demand times the unit cost.

  **Class A** is the few items, about 10% of them, that make up most of the value, about 70%. They get tight control,
  with frequent review and small safety stocks.

  **Class C** is the many items, about 70%, that make up little of the value, about 10%. They get loose control, and are bought in bulk.
