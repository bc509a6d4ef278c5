title: Condensation on a tube laid horizontal
exams: [gate, ese]
difficulty: medium
level: multi-step
family: film-condensation
givens:
  diameter: {from: 15, to: 30, step: 1, unit: mm}
  length: {from: 0.6, to: 1.5, step: 0.1, unit: m}
  rate: {from: 4, to: 12, step: 1, unit: kg/h}
let:
  factor: 0.729 / 0.943 * (length / diameter)^0.25
  new: {formula: rate * factor, unit: kg/h}
text: |
  Steam condenses at {{ rate }} as a laminar film on a vertical tube {{ length }} long and {{ diameter }} in diameter.
  The constants in Nusselt's formula for the mean coefficient are 0.943 for a vertical surface and 0.729 for a
  horizontal tube.
ask:
  new:
    prompt: The rate when the tube is horizontal, at the same temperatures,
    unit: kg/h
    decimals: 2
    slips:
      - value: rate * 0.729 / 0.943
        why: The length along which the film drains changes too.
      - value: rate * (length / diameter)^0.25
        why: The two constants differ.
      - value: rate * 0.943 / 0.729 * (length / diameter)^0.25
        why: The constants are interchanged.
      - value: rate * 0.729 / 0.943 * (length / (pi * diameter))^0.25
        why: The constant for a horizontal tube goes with its diameter, not its circumference.
solution: |
  The coefficient varies as the −1/4 power of the length for the vertical tube, and of the diameter for the horizontal
  one. It is multiplied by $(0.729/0.943)({{ length|si }}/{{ diameter|si }})^{1/4} = {{ factor }}$.
  ---
  The area is the same, so the rate is ${{ rate|num }} \times {{ factor }} = {{ new }}$.
examples:
  - source: The ht library's plate result for heights of one length and one diameter, rescaled by the tube's constant.
    givens: {diameter: 15 mm, length: 1.4 m, rate: 6 kg/h}
    answers: {new: 14.417 kg/h}
