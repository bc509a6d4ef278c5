title: Chance and assignable causes of variation
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Distinguish between chance causes and assignable causes of variation in a process, with one example of each.
points:
  - heading: Meaning
    each: 0.5
    of:
      - {text: 'Chance causes are many, small and inherent in the process.', terms: [chance, inherent | random | natural]}
      - {text: 'Assignable causes are few and large, and can be traced and removed.', terms: [assignable, traced | identified | removed | eliminated]}
  - heading: Examples
    each: 0.5
    of:
      - {text: 'A chance cause, such as slight vibration or small changes of temperature.', terms: [vibration | temperature | humidity | play]}
      - {text: 'An assignable cause, such as a worn tool or a wrong setting.', terms: [worn | wear | broken | setting | batch]}
solution: |
  **Chance causes** are the many small, random influences inherent in a process, such as slight vibration of the machine.
  A process subject to these alone is in statistical control.

  **Assignable causes** are few and have large effects, such as a worn tool or a wrong setting. They show on a control chart
  as a trend or a point outside the limits, and can be traced and removed.
