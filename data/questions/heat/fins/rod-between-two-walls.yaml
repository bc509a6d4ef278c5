title: Middle of a rod between two hot walls
exams: [gate, ese]
difficulty: medium
level: insight
family: pin-fin
givens:
  diameter: {from: 8, to: 16, step: 2, unit: mm}
  length: {from: 200, to: 400, step: 50, unit: mm}
  conductivity: {of: [50, 110, 200], unit: W/(m·K)}
  film: {from: 15, to: 35, step: 5, unit: W/(m^2·K)}
  wall: {from: 120, to: 220, step: 20, unit: °C}
  air: {of: [20, 25, 30], unit: °C}
let:
  fin: {formula: sqrt(4 * film / (conductivity * diameter)), unit: 1/m}
  middle: {formula: air + (wall - air) / cosh(fin * length / 2), unit: °C}
require:
  - fin * length > 1.8
  - fin * length < 3.6
text: |
  A rod of diameter {{ diameter }} ($k = {{ conductivity }}$) spans the {{ length }} between two walls, both at
  {{ wall }}. Air at {{ air }} flows over it with a coefficient of {{ film }}.
ask:
  middle:
    prompt: The minimum steady temperature in the rod
    unit: °C
    decimals: 1
    slips:
      - with: {length: 2 * length}
        why: Each wall feeds only half the rod.
      - value: air + (wall - air) * exp(-fin * length / 2)
        why: That holds for a very long fin fed from one end.
      - with: {film: film / 4}
        why: For a round rod $P/A = 4/D$, not $1/D$.
      - value: air + (wall - air) * tanh(fin * length / 2) / (fin * length / 2)
        why: That is the mean temperature.
solution: |
  By symmetry no heat crosses the middle, so each half is a fin with an insulated tip. Its parameter is
  $m = \sqrt{4 \times {{ film|si }}/({{ conductivity|si }} \times {{ diameter|si }})} = {{ fin }}$.
  ---
  $$T = {{ air|num }} + \frac{ {{ wall|num }} - {{ air|num }} }{\cosh({{ fin|si }} \times {{ length|si }}/2)} = {{ middle }}$$
examples:
  - source: The whole rod solved on 400 finite-difference cells by numpy.
    givens: {diameter: 12 mm, length: 350 mm, conductivity: 110 W/(m·K), film: 15 W/(m^2·K), wall: 220 °C, air: 30 °C}
    answers: {middle: 136.705 °C}
