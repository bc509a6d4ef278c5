title: Depth of the cup drawn from a given blank
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
family: cup-blank
givens:
  diameter: {from: 40, to: 100, step: 5, unit: mm}
  ratio: {from: 1.6, to: 2, step: 0.02}
  blank: {formula: diameter * ratio, step: 1, unit: mm}
let:
  depth: {formula: (blank^2 - diameter^2) / (4 * diameter), unit: mm}
text: >
  A thin blank {{ blank }} in diameter is drawn into a flangeless, flat-bottomed cup {{ diameter }} in diameter. Neglect the corner radius and any change
  of thickness.
ask:
  depth:
    prompt: The depth of the cup
    unit: mm
    decimals: 1
    slips:
      - {value: (blank - diameter) / 2, why: This conserves the length across the section; it is the surface area that is conserved.}
      - {value: blank^2 / (4 * diameter), why: 'This puts the whole blank into the wall, and forgets the base.'}
      - {value: 2 * depth, why: 'The area of the wall is $\pi dh$, with $d$ the diameter and not the radius.'}
      - {value: blank - diameter, why: 'It is area that is conserved, not length.'}
      - {value: 4 * depth, why: This takes the area of a disc as $\pi D^2$; it is $\pi D^2/4$.}
      - {value: (blank^2 - diameter^2) / (4 * blank), why: 'The wall has the diameter of the cup, not of the blank.'}
      - {value: depth / 2, why: 'The circumference of the wall is $\pi d$, not $2\pi d$.'}
solution: |
  At constant thickness, the area of the blank (diameter $D$) equals that of the base and wall of the cup: $\pi D^2/4 = \pi d^2/4 + \pi dh$. Hence

  $$h = \frac{D^2 - d^2}{4d} = \frac{ {{ blank|num }}^2 - {{ diameter|num }}^2}{4 \times {{ diameter|num }} } = {{ depth }}$$
examples:
  - source: Each ring of the flange was mapped on to the wall, and the heights integrated.
    givens: {diameter: 60 mm, blank: 108 mm}
    answers: {depth: 33.6 mm}
