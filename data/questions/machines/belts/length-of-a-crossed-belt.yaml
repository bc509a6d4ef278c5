title: Length of a crossed belt
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  large: {from: 500, to: 800, step: 50, unit: mm}
  small: {from: 250, to: 400, step: 50, unit: mm}
  centres: {from: 1.5, to: 2.2, step: 0.1, unit: m}
let:
  angle: {formula: asin((large + small)/(2*centres)), unit: rad}
  length: {formula: (large + small)*(pi/2 + angle) + 2*centres*cos(angle), unit: m}
text: A crossed belt connects pulleys of diameters {{ large }} and {{ small }}, whose centres are {{ centres }} apart.
ask:
  length:
    prompt: The length of the belt
    unit: m
    decimals: 2
    tolerance: 0.5 %
    slips:
    - {value: 2*centres + pi*(large + small) + (large + small)^2/centres, why: The diameters were used as radii.}
    - {value: length - centres*cos(angle), why: 'This counts one straight length; the belt has two.'}
    - {value: 2*centres*cos(angle), why: The arcs of contact were left out.}
    - {value: 2*centres + pi*(large + small), why: Each pulley was taken as fully wrapped.}
    - {value: 2*centres + pi*(large + small)/4, why: Each pulley was taken as wrapped over a quarter turn.}
solution: |
  The belt consists of two straight lengths and two arcs of contact. With diameters $D$ and $d$ and centre distance $C$, the straight lengths are inclined to the line of centres at

  $$\alpha = \sin^{-1}\frac{D + d}{2C} = \sin^{-1}\frac{ {{ large|si }} + {{ small|si }} }{2 \times {{ centres|num }} } = {{ angle }}$$

  Each straight length is $C\cos\alpha$, and the angle of contact on each pulley is $\pi + 2\alpha$. With $\alpha$ in radians,

  $$L = \frac{D + d}{2}(\pi + 2\alpha) + 2C\cos\alpha$$

  $$L = \frac{ {{ large|si }} + {{ small|si }} }{2}(\pi + 2 \times {{ angle|num }}) + 2 \times {{ centres|num }}\cos {{ angle|num }} = {{ length }}$$
examples:
- source: The series approximation for a crossed belt.
  givens: {large: 500 mm, small: 250 mm, centres: 1.5 m}
  answers: {length: 4.27185 m}
