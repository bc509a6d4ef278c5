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
      - text: The bolt then takes only a small share of a fluctuating load, which lengthens its fatigue life.
        terms: [fatigue]
solution: |
  **The joint stays closed.** An external pull must first undo the clamping force before the parts can separate.
  Until then the joint does not leak, and friction between its faces prevents slip.

  **The bolt lasts longer.** The clamped parts are much stiffer than the bolt, so most of a varying load merely
  relieves their compression. The bolt is subjected to only a small range of stress, which lengthens its fatigue life.
