title: Temperature further along a long rod
exams: [gate, ese]
difficulty: medium
level: multi-step
family: long-rod
givens:
  base: {from: 150, to: 260, step: 10, unit: °C}
  near: {from: 100, to: 160, step: 10, unit: °C}
  air: {of: [20, 25, 30], unit: °C}
  first: {of: [40, 50, 60], unit: mm}
  second: {of: [100, 130, 150], unit: mm}
let:
  fin: {formula: ln((base - air) / (near - air)) / first, unit: 1/m}
  far: {formula: air + (base - air) * exp(-fin * second), unit: °C}
require:
  - near - air < 0.75 * (base - air)
  - near - air > 0.55 * (base - air)
text: |
  A very long uniform rod projects from a wall at {{ base }} into air at {{ air }}. Its steady temperature {{ first }}
  from the wall is {{ near }}.
ask:
  far:
    prompt: Its temperature {{ second }} from the wall
    unit: °C
    decimals: 1
    options_between: [0 °C, near]
    slips:
      - value: far - (air - 0 °C)
        why: That is the excess over the air.
      - value: air + (near - air) * exp(-fin * second)
        why: The distance is measured from the wall, not from the first point.
      - value: air + (near - air) * first / second
        why: The excess decays exponentially, not inversely with distance.
      - value: air + (base - air) * exp(-fin * (second - first))
        why: The distance between the two points goes with the excess at the first point.
solution: |
  On a very long fin the excess over the air decays as $e^{-mx}$. The first reading gives
  $m = \ln[({{ base|num }} - {{ air|num }})/({{ near|num }} - {{ air|num }})]/{{ first|si }} = {{ fin }}$.
  ---
  So $T = {{ air|num }} + ({{ base|num }} - {{ air|num }})\exp(-{{ fin|si }} \times {{ second|si }}) = {{ far }}$.
examples:
  - source: The decay integrated by solve_ivp, with its rate fitted by brentq.
    givens: {base: 200 °C, near: 140 °C, air: 30 °C, first: 60 mm, second: 150 mm}
    answers: {far: 87.2543 °C}
