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
  1. **Input scan.** The states of all the inputs are read and stored in memory.
  2. **Program scan.** The program is executed rung by rung on these stored values, and the results are stored.
  3. **Output scan.** The stored results are sent to the outputs, which hold them until the next scan.

  The cycle repeats continuously, every few milliseconds.
