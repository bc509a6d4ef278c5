title: Fatigue and the endurance limit
exams: [diploma]
difficulty: easy
level: recall
family: [sn-curve, fatigue-defined]
text: >
  Explain the terms fatigue and endurance limit, as they are used in machine design. Name the
  factors on which the endurance limit of a real part depends.
points:
  - heading: Fatigue
    of:
      - text: It is failure under a stress that is repeated or reversed many times.
        terms: [repeated | cyclic | fluctuating | reversed | alternating]
      - text: A crack grows until the part breaks suddenly, even at a stress below the yield strength.
        terms: [crack, below | less than | lower than | sudden | suddenly]
  - heading: Endurance limit
    of:
      - text: It is the maximum completely reversed stress that a polished standard specimen bears for an unlimited number of cycles.
        terms: [reversed | reversing | alternating, infinite | unlimited | indefinitely | million]
      - text: For a real part it depends on the surface finish, size, kind of load and temperature.
        terms: [surface | finish, size | temperature | load]
solution: |
  **Fatigue** is the failure of a part under a stress that is repeated many times. A tiny crack
  starts at a stress raiser, such as a keyway or a scratch, and grows with each cycle. When too little
  section is left, the part breaks suddenly, although the nominal stress may be well below the yield strength.

  **The endurance limit** is the maximum completely reversed bending stress that a polished standard
  specimen can withstand for an unlimited number of cycles. For steel it is the level at which the S–N curve
  becomes flat, near $10^6$ cycles. That of a real part is lower: it is corrected for surface finish,
  size, type of load, temperature, reliability and stress concentration.
solution_figure: design.fatigue.sn_curve
