title: When the NTU method is preferred
exams: [rpsc, ese]
difficulty: easy
level: recall
family: exchanger-facts
text: |
  Define the effectiveness of a heat exchanger. When is the effectiveness–NTU method handier than the LMTD method, and
  why?
points:
  - each: 1
    of:
      - text: It is the actual heat transfer over the maximum possible.
        terms: [actual, maximum]
      - text: When the outlet temperatures are unknown.
        terms: [outlet | exit, unknown | not known | not given]
      - text: The LMTD method would then need iteration.
        terms: [iteration | iterative | trial | guess]
solution: |
  Effectiveness is the actual heat transfer divided by the maximum possible, $C_{\min}(T_{h,i} - T_{c,i})$.

  The method is handier when the outlet temperatures are unknown, as in rating an existing exchanger. The LMTD needs
  them, and so would call for iteration.
