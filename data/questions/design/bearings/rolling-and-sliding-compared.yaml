title: Rolling bearings compared with sliding bearings
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: Give two advantages and two drawbacks of rolling bearings compared with hydrodynamic journal bearings.
points:
  - of:
      - text: Their starting friction is low.
        terms: [friction]
      - text: They need little lubricant and maintenance.
        terms: [lubricant | lubrication | maintenance]
      - text: Their life is limited by fatigue, and shock damages them easily.
        terms: [fatigue | shock]
      - text: They are noisier at high speed and need more radial space.
        terms: [noisier | noise | noisy | space]
solution: |
  Their starting friction is low.

  They need little lubricant and maintenance.

  Their life is limited by fatigue, and shock damages them easily.

  They are noisier at high speed and need more radial space.
