title: Taper of a cotter
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Why is a cotter tapered, and why is the taper kept small?
points:
  - of:
      - text: The wedge action draws the joint tight as the cotter is driven in.
        terms: [wedge | tight | tighten]
      - text: With a small taper, friction keeps the cotter from working loose.
        terms: [friction | locking | loose]
solution: |
  The wedge action draws the joint tight as the cotter is driven in.

  With a small taper, friction keeps the cotter from working loose.
