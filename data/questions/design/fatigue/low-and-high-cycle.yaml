title: Low-cycle and high-cycle fatigue
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: Distinguish between low-cycle and high-cycle fatigue.
points:
  - of:
      - text: In low-cycle fatigue, each cycle causes plastic strain, and failure comes within about a thousand cycles.
        terms: [plastic | thousand | 1000]
      - text: In high-cycle fatigue, the nominal stress is elastic and the life is much longer.
        terms: [elastic | longer | more than]
solution: |
  In **low-cycle fatigue** the load is high enough to cause plastic strain in every cycle, and failure comes within
  about a thousand cycles. A wire bent to and fro breaks in this way. Design is based on the range of strain.

  In **high-cycle fatigue** the nominal stress stays elastic and the life is much longer, often millions of cycles,
  as in a rotating shaft. Design is based on stress, using the S-N curve.
