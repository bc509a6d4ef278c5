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
  The moment of the resultant of concurrent forces about any point equals the algebraic sum of the moments of those
  forces about that point. The resultant thus has the same turning effect as the forces that it replaces.

  It is used to locate the line of action of a resultant, and it holds for parallel forces too. Downward loads of
  10 N at $x = 0$ and 30 N at $x = 4$ m give $40x = 30 \times 4$, so their resultant acts at $x = 3$ m.
