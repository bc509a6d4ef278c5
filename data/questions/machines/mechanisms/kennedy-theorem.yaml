title: Kennedy's theorem
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: What is an instantaneous centre? State Kennedy's theorem.
points:
  - of:
      - text: The instantaneous centre of two bodies is the point at which both have the same velocity, so that one turns about it relative
          to the other.
        terms: [velocity | turns | rotates | rotation]
      - text: The three instantaneous centres of three bodies in relative plane motion lie on one straight line.
        terms: [straight line | collinear]
solution: |
  The instantaneous centre of two bodies is the point at which both have the same velocity, so that for that
  instant one body rotates about it relative to the other. For a rolling wheel and the road, it is the point of
  contact.

  **Kennedy's theorem.** Three bodies in relative plane motion have three such centres, and these lie on one
  straight line. In a mechanism, an unknown centre is therefore found where two of these lines cross.
