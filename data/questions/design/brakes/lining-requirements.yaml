title: Requirements of a brake lining
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: State four properties that a brake lining should have.
points:
  - of:
      - text: It needs a high and steady coefficient of friction.
        terms: [friction]
      - text: It must stand high temperature without fading.
        terms: [temperature | heat | fade]
      - text: It should wear slowly, without scoring the drum.
        terms: [wear]
      - text: It should be little affected by moisture and oil.
        terms: [moisture | oil | water]
solution: |
  It needs a high and steady coefficient of friction.

  It must stand high temperature without fading.

  It should wear slowly, without scoring the drum.

  It should be little affected by moisture and oil.
