title: Why bolts are preloaded
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
family: bolt-preload
text: Give two reasons for tightening a bolt to a high preload.
points:
  - of:
      - text: The parts stay clamped under load, so the joint does not leak, slip or separate.
        terms: [leak | slip | separate | separation | leakage]
      - text: The bolt then feels only a small share of a fluctuating load, which lengthens its fatigue life.
        terms: [fatigue]
solution: |
  The parts stay clamped under load, so the joint does not leak, slip or separate.

  The bolt then feels only a small share of a fluctuating load, which lengthens its fatigue life.
