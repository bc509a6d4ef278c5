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
  Friction acts along the surfaces and opposes their relative motion, or the tendency to it.

  Limiting friction is proportional to the normal reaction.

  It does not depend on the apparent area of contact.

  Kinetic friction is somewhat less than limiting friction, and is nearly independent of speed.
