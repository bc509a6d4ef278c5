title: The moment-area theorems
exams: [ese, rpsc]
difficulty: easy
level: recall
text: >
  State the two moment-area theorems, and name one kind of beam for which they are convenient.
points:
  - of:
      - text: The change of slope between two points equals the area of the $M/EI$ diagram between them.
        terms: [slope, M/EI | diagram]
      - text: The deviation of one point from the tangent at the other equals the moment of that area about the first point.
        terms: [tangent]
      - text: They suit a cantilever, whose tangent at the wall is known.
        terms: [cantilever | symmetric | stepped]
solution: |
  The change of slope between two points equals the area of the $M/EI$ diagram between them.

  The deviation of one point from the tangent at the other equals the moment of that area about the first point.

  They suit a cantilever, whose tangent at the wall is known.
