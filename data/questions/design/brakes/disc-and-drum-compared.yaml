title: Disc brakes compared with drum brakes
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: Why does a disc brake fade less than a drum brake, and why does it need a greater actuating force?
points:
  - of:
      - text: The disc is exposed to the air and cools quickly, and it does not expand away from the pads.
        terms: [cools | cooling | air | dissipation]
      - text: It has no self-energising action, so friction does not help to apply it.
        terms: [energising | energizing | servo]
solution: |
  Fade is the loss of braking when the parts get hot. Most of a disc is open to the air, so it cools quickly, and
  it expands towards the pads. A drum traps its heat and expands away from the shoes.

  In a drum, friction presses the leading shoe more firmly on the drum and so adds to the applied force. On a disc,
  friction acts at right angles to the clamping force. There is no such self-energising action, and the actuator
  must supply the whole force.
