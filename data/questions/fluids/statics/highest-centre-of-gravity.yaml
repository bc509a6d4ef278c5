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
        why: That leaves no metacentric height at all.
      - value: radius - margin
        why: That is the height above the centre of buoyancy.
      - value: height + 2 * margin
        why: The centre of gravity must be below the metacentre.
      - value: draught / 2 + radius / 2 - margin
        why: The whole waterline area counts in $I$, on both sides of the centre line.
solution: |
  The metacentre lies above the centre of buoyancy by
  $BM = I/V = {{ breadth|si }}^2/(12 \times {{ draught|si }}) = {{ radius }}$.
  ---
  The centre of buoyancy is at half the draught, so
  $KG = {{ draught|si }}/2 + {{ radius|si }} - {{ margin|si }} = {{ height }}$.
examples:
  - source: The shift of the centre of buoyancy at a very small heel, by quadrature.
    givens: {breadth: 7 m, draught: 2.2 m, margin: 0.7 m}
    answers: {height: 2.25606 m}
