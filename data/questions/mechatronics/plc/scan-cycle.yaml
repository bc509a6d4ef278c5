title: The scan cycle of a PLC
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: |
  Describe the three main stages of a PLC's scan cycle.
points:
  - each: 1
    of:
      - text: The inputs are read into memory.
        terms: [input | inputs]
      - text: The program is executed rung by rung.
        terms: [program | logic]
      - text: The outputs are updated.
        terms: [output | outputs]
solution: |
  The PLC reads all its inputs into memory, executes the program rung by rung on those values, and then updates its outputs. The cycle repeats continuously.
