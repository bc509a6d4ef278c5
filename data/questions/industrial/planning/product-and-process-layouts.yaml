title: Product and process layouts compared
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: |
  Distinguish between product and process layouts with respect to the arrangement of machines and the type of production for which each is suitable.
points:
  - each: 1
    of:
      - text: A product layout follows the sequence of operations.
        terms: [sequence | order | line]
      - text: It suits mass production.
        terms: [mass | high volume]
      - text: A process layout groups similar machines.
        terms: [similar | same type | function]
      - text: It suits job and batch work.
        terms: [batch | variety | job]
solution: |
  A **product layout** arranges the machines in the sequence of operations, as on a car assembly line. Work flows with
  little handling or waiting, but the line makes only one product, so it is economical only in mass production.

  A **process layout** groups similar machines, such as all the lathes, in one department. Each order can take its
  own route, at the cost of more handling, so it suits job and batch work.
