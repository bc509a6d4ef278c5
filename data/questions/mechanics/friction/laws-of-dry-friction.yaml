title: The laws of dry friction
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: >
  State four laws of dry friction.
points:
  - of:
      - text: Friction acts along the surfaces and opposes their relative motion, or the tendency to it.
        terms: [opposes | opposite | oppose]
      - text: Limiting friction is proportional to the normal reaction.
        terms: [proportional | ratio, normal]
      - text: It does not depend on the apparent area of contact.
        terms: [area]
      - text: Kinetic friction is somewhat less than limiting friction, and is nearly independent of speed.
        terms: [kinetic | dynamic | sliding, less | speed | velocity]
solution: |
  Friction acts along the surfaces and opposes their relative motion, or the tendency to it. At rest it is only as
  large as is needed to prevent slip.

  Its limiting value is proportional to the normal reaction: $F = \mu N$. Doubling a block's weight doubles the
  pull that starts it.

  It does not depend on the apparent area of contact, because surfaces touch only at their high spots. A brick is
  as hard to slide on its end as on its face.

  Kinetic friction is somewhat less than the limiting value, and nearly independent of speed. A crate is thus
  harder to start than to keep moving.
