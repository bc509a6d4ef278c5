title: Statement of Varignon's theorem
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: >
  State Varignon's theorem, and give one use of it.
points:
  - of:
      - text: The moment of the resultant of concurrent forces about any point equals the algebraic sum of their moments about that point.
        terms: [moment, sum]
      - text: It is used to locate the line of action of a resultant.
        terms: [line of action | position | locate | centroid]
solution: |
  The moment of the resultant of concurrent forces about any point equals the algebraic sum of their moments about
  that point.

  It is used to locate the line of action of a resultant.
