title: Requirements of a brake lining
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: State four properties that a brake lining should have.
points:
  - take: 4
    of:
      - text: It needs a high and steady coefficient of friction.
        terms: [friction]
      - text: It must stand high temperature without fading.
        terms: [temperature | heat | fade]
      - text: It should wear slowly, without scoring the drum.
        terms: [wear]
      - text: It should be little affected by moisture and oil.
        terms: [moisture | oil | water]
      - text: It needs enough mechanical strength to bear the pressure and the friction force.
        terms: [strength | strong]
      - text: It should dissipate heat well.
        terms: [dissipate | dissipation | conductivity]
      - text: It should have a low coefficient of thermal expansion.
        terms: [expansion]
solution: |
  **A high, steady coefficient of friction**, so that a modest force gives a large and predictable braking torque.

  **Resistance to high temperature.** The energy of motion becomes heat at the lining, and one that loses its grip
  when hot (fades) fails on a long descent.

  **Slow wear**, without scoring the drum, which costs far more to replace than the lining.

  **Little effect from moisture and oil**, so that the brake still holds in rain or after a small leak.

  Adequate mechanical strength, good heat dissipation and low thermal expansion are also desirable.
