title: Preferred numbers
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: What are preferred numbers, and why are they used?
points:
  - of:
      - text: They are rounded terms of a geometric series, such as R5 or R10.
        terms: [geometric | constant ratio]
      - text: They cover a range with few standard sizes, which cuts variety and cost.
        terms: [variety | standard | standardisation | cost]
solution: |
  They are rounded terms of a geometric series, such as R5 or R10.

  They cover a range with few standard sizes, which cuts variety and cost.
