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
  A rod of diameter {{ diameter }} ($k = {{ conductivity }}$) and length {{ length }} connects two walls, both at
  {{ wall }}. Air at {{ air }} flows over it with a heat transfer coefficient of {{ film }}.
ask:
  middle:
    prompt: The minimum steady temperature in the rod
    unit: °C
    decimals: 1
    slips:
      - with: {film: 2 * film}
        why: This takes $P/A$ as $4/R$; for a round rod it is $4/D$.
      - with: {film: film / 2}
        why: For a round rod $P/A = 4/D$; the ratio $2/t$ belongs to a thin plate fin.
      - value: air + (wall - air) * 2 * exp(-fin * length / 2)
        why: 'This adds the profiles of two infinite fins, which would make each end hotter than its wall.'
      - with: {length: 2 * length}
        why: This uses the whole length of the rod; by symmetry each fin is only half as long.
      - value: air + (wall - air) * exp(-fin * length / 2)
        why: 'This uses the decay $e^{-mx}$ of a very long fin, which ignores the heat from the second wall.'
      - with: {film: film / 4}
        why: For a round rod $P/A = 4/D$, not $1/D$.
      - value: air + (wall - air) * tanh(fin * length / 2) / (fin * length / 2)
        why: 'This is the mean temperature of the rod, found from $\tanh(mL)/(mL)$; the minimum is at the middle.'
solution: |
  By symmetry the temperature is minimum at the middle, and no heat crosses that section. Each half of the rod is
  therefore a fin of length $L/2$ with an insulated tip. For a round rod $P/A = 4/D$, so

  $$m = \sqrt{\frac{4h}{kD} } = \sqrt{\frac{4 \times {{ film|si }} }{ {{ conductivity|si }} \times {{ diameter|si }} } } = {{ fin }}$$
  ---
  The tip of such a fin is at

  $$T = T_\infty + \frac{T_w - T_\infty}{\cosh(mL/2)} = {{ air|num }} + \frac{ {{ wall|num }} - {{ air|num }} }{\cosh({{ fin|si }} \times {{ length|si }}/2)} = {{ middle }}$$
examples:
  - source: The whole rod solved on 400 finite-difference cells by numpy.
    givens: {diameter: 12 mm, length: 350 mm, conductivity: 110 W/(m·K), film: 15 W/(m^2·K), wall: 220 °C, air: 30 °C}
    answers: {middle: 136.705 °C}
