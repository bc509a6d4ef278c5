title: Role of the dielectric in EDM
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
marks: 3
text: >
  State three functions of the dielectric in electric discharge machining.
points:
  - take: 3
    of:
      - {text: It insulates the gap until the breakdown voltage is reached., terms: [insulates | insulator | insulation | breakdown]}
      - {text: It confines the spark to a narrow channel., terms: [confines | concentrates | narrow]}
      - {text: It flushes away the debris., terms: [flush | flushes | debris | particles]}
      - {text: It cools the tool and the work., terms: [cool | cools | coolant | cooling]}
solution: |
  The dielectric insulates the gap until the breakdown voltage is reached, and recovers after each spark. It confines the spark to a narrow channel, which concentrates its energy. It also flushes away the debris, and cools the tool and the work.
