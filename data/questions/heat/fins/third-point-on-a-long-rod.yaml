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
      - value: air + (base - air) * exp(-fin * second / ln(10))
        why: This finds $m$ with the logarithm to base 10; the natural logarithm is needed.
      - value: base - (base - near) * second / first
        why: This extends a straight line through the two known temperatures; the excess decays exponentially.
      - value: far - (air - 0 °C)
        why: This is the excess over the air; the air temperature must be added to it.
      - value: air + (near - air) * exp(-fin * second)
        why: This applies the whole distance from the wall to the excess at the first point; it goes with the excess at the wall.
      - value: air + (near - air) * first / second
        why: The excess decays exponentially, not inversely with distance.
      - value: air + (base - air) * exp(-fin * (second - first))
        why: This uses the distance between the two points with the excess at the wall; the distance must be measured from the wall.
solution: |
  Along a very long fin, $T - T_\infty = (T_0 - T_\infty)\,e^{-mx}$. The known temperature $T_1$ at $x_1$ gives

  $$m = \frac{1}{x_1}\ln\frac{T_0 - T_\infty}{T_1 - T_\infty} = \frac{1}{ {{ first|si }} }\ln\frac{ {{ base|num }} - {{ air|num }} }{ {{ near|num }} - {{ air|num }} } = {{ fin }}$$
  ---
  At the second point,

  $$T_2 = T_\infty + (T_0 - T_\infty)\,e^{-mx_2} = {{ air|num }} + ({{ base|num }} - {{ air|num }})\exp(-{{ fin|si }} \times {{ second|si }}) = {{ far }}$$
examples:
  - source: The decay integrated by solve_ivp, with its rate fitted by brentq.
    givens: {base: 200 °C, near: 140 °C, air: 30 °C, first: 60 mm, second: 150 mm}
    answers: {far: 87.2543 °C}
