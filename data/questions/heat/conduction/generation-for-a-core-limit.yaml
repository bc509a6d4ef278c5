title: Greatest generation in a fuel rod
exams: [gate, ese]
difficulty: medium
level: multi-step
family: generating-rod
givens:
  diameter: {from: 10, to: 20, step: 2, unit: mm}
  conductivity: {from: 15, to: 30, step: 5, unit: W/(m·K)}
  film: {from: 4000, to: 10000, step: 2000, unit: W/(m^2·K)}
  coolant: {from: 200, to: 300, step: 25, unit: °C}
  limit: {from: 500, to: 650, step: 50, unit: °C}
let:
  inside: {formula: diameter^2 / (16 * conductivity), unit: m^3·K/W}
  outside: {formula: diameter / (4 * film), unit: m^3·K/W}
  generation: {formula: (limit - coolant) / (inside + outside), unit: MW/m^3}
text: |
  A long unclad fuel rod of diameter {{ diameter }} ($k = {{ conductivity }}$) is cooled by a fluid at {{ coolant }},
  with a coefficient of {{ film }}. No part of the rod may exceed {{ limit }}.
ask:
  generation:
    prompt: The maximum uniform rate of heat generation
    unit: MW/m^3
    decimals: 0
    slips:
      - value: (limit - coolant) / inside
        why: The surface is hotter than the coolant.
      - value: (limit - coolant) / outside
        why: The axis is hotter than the surface.
      - value: generation / 2
        why: That holds for a slab of the same thickness.
      - with: {diameter: 2 * diameter}
        why: The formulas take the radius, not the diameter.
solution: |
  The axis is hottest. For unit generation, it exceeds the surface by
  $R^2/4k = {{ diameter|si }}^2/(16 \times {{ conductivity|si }}) = {{ inside }}$, and the surface exceeds the coolant
  by $R/2h = {{ diameter|si }}/(4 \times {{ film|si }}) = {{ outside }}$.
  ---
  $$\dot q = \frac{ {{ limit|num }} - {{ coolant|num }} }{ {{ inside|si }} + {{ outside|si }} }\ \mathrm{W/m^3} = {{ generation }}$$
examples:
  - source: The radial gradient integrated by quad, and the generation by brentq.
    givens: {diameter: 10 mm, conductivity: 20 W/(m·K), film: 10000 W/(m^2·K), coolant: 200 °C, limit: 550 °C}
    answers: {generation: 622.222 MW/m^3}
