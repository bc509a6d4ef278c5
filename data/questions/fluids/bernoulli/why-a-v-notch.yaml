title: Advantages of a triangular notch
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: |
  Give two advantages of a triangular notch over a rectangular one for measuring discharge.
points:
  - take: 2
    each: 1
    of:
      - text: It is more accurate at small flows.
        terms: [small | low, accurate | accuracy | sensitive | readable]
      - text: Its coefficient is nearly constant.
        terms: [coefficient | cd, constant | same]
      - text: Its nappe needs no ventilation.
        terms: [ventilation | ventilated | aeration]
solution: |
  A small flow still gives a readable head, so the notch is more accurate at low discharge. The stream keeps the same
  shape at all heads, so its coefficient is nearly constant. Its nappe also needs no ventilation.
