title: Highest centre of gravity of a barge
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: pontoon
givens:
  breadth: {from: 5, to: 9, step: 0.5, unit: m}
  draught: {from: 1.2, to: 2.4, step: 0.2, unit: m}
  margin: {from: 0.3, to: 0.9, step: 0.1, unit: m}
let:
  radius: {formula: breadth^2 / (12 * draught), unit: m}
  height: {formula: draught / 2 + radius - margin, unit: m}
text: |
  A long box-shaped barge, {{ breadth }} wide, floats upright at a draught of {{ draught }}. Its metacentric height for
  rolling must be at least {{ margin }}.
ask:
  height:
    prompt: The maximum height of its centre of gravity above the bottom
    unit: m
    decimals: 2
    slips:
      - value: height + margin
        why: This is the height of the metacentre; the required metacentric height must be subtracted.
      - value: radius - margin
        why: That is the height above the centre of buoyancy.
      - value: height + 2 * margin
        why: This adds the metacentric height, which would put the centre of gravity above the metacentre.
      - value: draught / 2 + radius / 2 - margin
        why: This uses half of $I$; the waterline area on both sides of the centre line counts.
solution: |
  For a length $L$, breadth $b$ and draught $d$, the metacentre M lies above the centre of buoyancy B by

  $$BM = \frac{I}{V} = \frac{Lb^3/12}{Lbd} = \frac{b^2}{12d} = \frac{ {{ breadth|si }}^2}{12 \times {{ draught|si }} } = {{ radius }}$$
  ---
  B is at $d/2$ above the bottom K, and the centre of gravity G must be below M by the metacentric height:

  $$KG = \frac{d}{2} + BM - GM = \frac{ {{ draught|si }} }{2} + {{ radius|si }} - {{ margin|si }} = {{ height }}$$
examples:
  - source: The shift of the centre of buoyancy at a very small heel, by quadrature.
    givens: {breadth: 7 m, draught: 2.2 m, margin: 0.7 m}
    answers: {height: 2.25606 m}
