title: Product and process layouts compared
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: |
  Distinguish between product and process layouts by arrangement and by use.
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
  A product layout sets machines in the sequence of operations, and suits mass production. A process layout groups similar machines in departments, and suits job and batch work.
