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
  Both follow from the fact that $M/EI$ is the curvature: a short length $dx$ turns the beam through an angle
  $M\,dx/EI$.

  **First theorem.** Adding these angles, the change of slope between two points equals the area of the $M/EI$
  diagram between them.

  **Second theorem.** Each angle, times its distance from a point B, moves B sideways. So the deviation of B from
  the tangent at A equals the moment about B of the area between A and B.

  They suit a cantilever: the tangent at the wall stays horizontal, so the deviation from it is the deflection
  itself.
