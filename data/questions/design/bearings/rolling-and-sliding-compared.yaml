title: Rolling bearings compared with sliding bearings
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: Give two advantages and two drawbacks of rolling bearings compared with hydrodynamic journal bearings.
points:
  - heading: Advantages
    take: 2
    of:
      - text: Their starting friction is low.
        terms: [friction]
      - text: They need little lubricant and maintenance.
        terms: [lubricant | lubrication | maintenance]
      - text: They are made in standard sizes, and are easily replaced.
        terms: [standard | interchangeable | replaced]
      - text: Most types carry radial and thrust loads together.
        terms: [thrust]
  - heading: Drawbacks
    take: 2
    of:
      - text: Their life is limited by fatigue.
        terms: [fatigue]
      - text: Shock damages them easily.
        terms: [shock | impact]
      - text: They are noisier at high speed.
        terms: [noisier | noise | noisy]
      - text: They need more radial space.
        terms: [space]
      - text: Their initial cost is higher.
        terms: [cost | costly | costlier | expensive]
solution: |
  **Advantages.** Their starting friction is low, because the balls roll from the first instant, whereas a journal
  rubs until it is fast enough to form an oil film. They need little lubricant and maintenance: a packing of grease
  often replaces a pumped supply. They also come in standard sizes, and most types carry thrust as well as radial load.

  **Drawbacks.** The load passes through small contact areas that are stressed repeatedly, so fatigue limits their
  life and shock can dent the races. With no thick film to damp them they are noisier at high speed, and their
  rings need more radial space. Their initial cost is also higher.
