title: Blank diameter for a drawn cup
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: cup-blank
givens:
  diameter: {from: 40, to: 150, step: 5, unit: mm}
  height: {from: 25, to: 120, step: 5, unit: mm}
solver: manufacturing.forming.cup_blank
require: [0.35 * diameter < height < 1.4 * diameter]
text: >
  A flat-bottomed cylindrical cup without a flange, {{ diameter }} in diameter and {{ height }} deep, is to be deep drawn
  from thin sheet. The thickness does not change. Neglect the corner radius and any allowance for trimming.
ask:
  blank_diameter:
    prompt: The diameter of the blank
    unit: mm
    decimals: 1
    options_between: [diameter, 10 * diameter]
    slips:
      - {value: diameter + 2 * height, why: 'The area is conserved, not the length across the section.'}
      - {value: sqrt(4 * diameter * height), why: The blank must supply the bottom as well as the wall.}
      - {value: sqrt(2 * diameter^2 + 4 * diameter * height), why: 'A cup has one closed end, not two.'}
      - {value: sqrt(diameter^2 + diameter * height), why: 'The factor 4 has been lost; dividing the wall area $\pi dh$ by $\pi/4$ gives $4dh$, not $dh$.'}
      - {value: sqrt(diameter^2 + 8 * diameter * height), why: 'The area of the wall is $\pi dh$, not $2\pi dh$.'}
  drawing_ratio:
    prompt: The overall drawing ratio, of blank diameter to cup diameter,
    decimals: 2
    options_between: [1, 10]
    marks: 1
    follows: blank_diameter / diameter
parts:
  - Calculate the diameter of the blank and the overall drawing ratio.
solution: |
  At constant thickness the blank has the same area as the cup: $\pi D^2/4 = \pi d^2/4 + \pi dh$.

  $$D = \sqrt{d^2 + 4dh} = \sqrt{ {{ diameter|num }}^2 + 4 \times {{ diameter|num }} \times {{ height|num }} } = {{ blank_diameter }}$$
  ---
  The drawing ratio is $D/d = {{ blank_diameter|num }}/{{ diameter|num }} = {{ drawing_ratio }}$.
examples:
  - source: At h = 3d/4 the wall has three times the area of the bottom, so the blank is twice as wide as the cup.
    givens: {diameter: 80 mm, height: 60 mm}
    answers: {blank_diameter: 160 mm, drawing_ratio: 2}
