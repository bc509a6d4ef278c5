title: Why a thin cylinder is wound with wire
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: >
  Explain how winding a thin cylinder with wire raises the pressure that it can hold.
points:
  - of:
      - text: The wire is wound under tension.
        terms: [tension | stretched]
      - text: It leaves an initial compressive hoop stress in the wall.
        terms: [compressive | compression]
      - text: The fluid pressure must first cancel this stress.
        terms: [cancel | overcome]
      - text: The final hoop tension is lower, so a higher pressure is needed to reach the allowable stress.
        terms: [lower | reduced | reduces]
solution: |
  The pressure that a cylinder can hold is limited by the hoop tension in its wall.

  The wire is wound on under tension, so it squeezes the empty cylinder and leaves a compressive hoop stress in the
  wall.

  The fluid must first cancel this compression before the wall goes into tension, and the wire also shares the
  bursting force. The final stress is lower, so more pressure is needed to reach the allowable value.
