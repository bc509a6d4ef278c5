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
  **Advantages.** Their starting friction is low, because the balls roll from the first instant, whereas a journal
  rubs until it is fast enough to form an oil film. They need little lubricant and maintenance: a packing of grease
  often replaces a pumped supply.

  **Drawbacks.** The load passes through small contact areas that are stressed repeatedly, so fatigue limits their
  life and shock can dent the races. With no thick film to damp them they are noisier at high speed, and their
  rings need more radial space.
