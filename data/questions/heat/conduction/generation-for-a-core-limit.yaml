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
  radius: {formula: diameter / 2, unit: m}
text: |
  A long unclad fuel rod of diameter {{ diameter }} ($k = {{ conductivity }}$) is cooled by a fluid at {{ coolant }},
  with a heat transfer coefficient of {{ film }}. No part of the rod may exceed {{ limit }}.
ask:
  generation:
    prompt: The maximum uniform rate of heat generation
    unit: MW/m^3
    decimals: 0
    slips:
      - value: (limit - coolant) / (inside + 2 * outside)
        why: 'This takes the drop across the film as $\dot qR/h$, as for a slab; for a cylinder it is $\dot qR/(2h)$.'
      - value: 1.5 * generation
        why: 'This uses $R^2/(6k)$ and $R/(3h)$, which hold for a sphere; a cylinder has $R^2/(4k)$ and $R/(2h)$.'
      - value: (limit - coolant) / inside
        why: 'This takes the surface at the coolant temperature, and so neglects the drop across the film.'
      - value: (limit - coolant) / outside
        why: This applies the limit to the surface; the maximum temperature is on the axis.
      - value: generation / 2
        why: 'This uses $R^2/(2k)$ and $R/h$, which hold for a slab; a cylinder has $R^2/(4k)$ and $R/(2h)$.'
      - with: {diameter: 2 * diameter}
        why: The formulas take the radius, not the diameter.
solution: |
  The temperature is maximum on the axis. With uniform generation $\dot q$ in a rod of radius $R = {{ radius }}$, the
  profile is a parabola and $T_0 - T_s = \dot qR^2/(4k)$. All the heat leaves by convection,
  $\dot q\,\pi R^2 = 2\pi Rh(T_s - T_\infty)$, so $T_s - T_\infty = \dot qR/(2h)$. Adding the two drops,

  $$T_0 - T_\infty = \dot q\left(\frac{R^2}{4k} + \frac{R}{2h}\right)$$

  $$\frac{R^2}{4k} = \frac{ {{ radius|si }}^2}{4 \times {{ conductivity|si }} } = {{ inside }}, \qquad \frac{R}{2h} = \frac{ {{ radius|si }} }{2 \times {{ film|si }} } = {{ outside }}$$
  ---
  With the axis at the limiting temperature,

  $$\dot q = \frac{ {{ limit|num }} - {{ coolant|num }} }{ {{ inside|si }} + {{ outside|si }} }\ \mathrm{W/m^3} = {{ generation }}$$
examples:
  - source: The radial gradient integrated by quad, and the generation by brentq.
    givens: {diameter: 10 mm, conductivity: 20 W/(m·K), film: 10000 W/(m^2·K), coolant: 200 °C, limit: 550 °C}
    answers: {generation: 622.222 MW/m^3}
