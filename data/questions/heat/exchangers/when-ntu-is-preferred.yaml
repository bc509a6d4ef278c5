title: When the NTU method is preferred
exams: [rpsc, ese]
difficulty: easy
level: recall
family: exchanger-facts
text: |
  Define the effectiveness of a heat exchanger. When is the effectiveness–NTU method preferred to the LMTD method, and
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

  The method is preferred when the outlet temperatures are unknown, as in rating an existing exchanger. The LMTD
  depends on them, so that method would need iteration, whereas the effectiveness follows directly from NTU and the
  capacity ratio.
