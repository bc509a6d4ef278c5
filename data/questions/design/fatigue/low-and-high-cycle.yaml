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
  In low-cycle fatigue, each cycle causes plastic strain, and failure comes within about a thousand cycles.

  In high-cycle fatigue, the nominal stress is elastic and the life is much longer.
