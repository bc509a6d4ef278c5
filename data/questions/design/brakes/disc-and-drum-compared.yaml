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
  The disc is exposed to the air and cools quickly, and it does not expand away from the pads.

  It has no self-energising action, so friction does not help to apply it.
