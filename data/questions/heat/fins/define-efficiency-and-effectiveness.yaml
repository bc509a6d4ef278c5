title: Definitions of fin efficiency and effectiveness
exams: [rpsc, diploma, ese]
difficulty: easy
level: recall
family: fin-effectiveness
text: |
  Define the efficiency and the effectiveness of a fin.
points:
  - each: 1
    of:
      - text: Efficiency compares the loss with that of a fin wholly at the base temperature.
        terms: [base temperature | root temperature | infinite conductivity, whole | entire | wholly | all | throughout]
      - text: Effectiveness compares it with the loss from the same base area with no fin.
        terms: [without | no fin | bare | unfinned]
solution: |
  **Efficiency** is the actual heat loss divided by the loss if the whole fin were at the base temperature.

  **Effectiveness** is the actual heat loss divided by the loss from the same base area without the fin.
