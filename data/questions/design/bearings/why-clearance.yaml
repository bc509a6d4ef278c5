title: Purpose of clearance in a journal bearing
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Give two reasons for leaving a clearance between a journal and its bearing.
points:
  - of:
      - text: It leaves room for the wedge-shaped oil film that carries the load.
        terms: [film | wedge | oil | lubricant]
      - text: It allows for thermal expansion and small errors of manufacture.
        terms: [expansion | errors | misalignment]
solution: |
  It leaves room for the wedge-shaped oil film that carries the load.

  It allows for thermal expansion and small errors of manufacture.
