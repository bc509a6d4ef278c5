title: Heat flow across a heated air layer
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  gap: {from: 40, to: 80, step: 10, unit: mm}
  difference: {from: 20, to: 50, step: 5, unit: K}
  area: {from: 0.5, to: 2, step: 0.25, unit: m^2}
  mean: 320 K
  nu: 0.0000177 m^2/s
  conductivity: 0.0278 W/(m·K)
  prandtl: 0.7
let:
  rayleigh: g / mean * difference * gap^3 * prandtl / nu^2
  nusselt: 0.069 * cbrt(rayleigh)
  heat: {formula: nusselt * conductivity * area * difference / gap, unit: W}
require:
  - rayleigh > 300000
text: |
  Air at a mean temperature of {{ mean }} ($\nu = {{ nu }}$, $k = {{ conductivity }}$, $\mathrm{Pr} = {{ prandtl }}$)
  fills the {{ gap }} gap between two horizontal plates of area {{ area }}. The lower plate is the hotter by
  {{ difference }}. Take $\mathrm{Nu} = 0.069\,\mathrm{Ra}^{1/3}$, based on the gap, and $g = 9.81\ \mathrm{m/s^2}$.
  Neglect radiation.
ask:
  heat:
    prompt: The rate of heat transfer
    unit: W
    decimals: 1
    slips:
      - value: heat / nusselt
        why: 'This is conduction alone, which would hold if the upper plate were the hotter.'
      - with: {prandtl: 1}
        why: 'This uses the Grashof number alone; $\mathrm{Ra} = \mathrm{Gr}\,\mathrm{Pr}$.'
      - with: {mean: mean - 273 K}
        why: This takes $\beta = 1/T$ with $T$ in °C; the absolute temperature is needed.
      - value: heat / 2
        why: 'This puts two films in series; the correlation already covers the whole layer, with both its surfaces.'
solution: |
  The layer is heated from below, so the air circulates. With $\beta = 1/T$ for an ideal gas, and the gap $L$,

  $$\mathrm{Ra} = \frac{g\,\Delta T\,L^3\,\mathrm{Pr} }{T\nu^2} = \frac{9.81 \times {{ difference|si }} \times {{ gap|si }}^3 \times {{ prandtl }} }{ {{ mean|si }} \times {{ nu|si }}^2} = {{ rayleigh }}$$

  $$\mathrm{Nu} = 0.069 \times ({{ rayleigh }})^{1/3} = {{ nusselt }}$$
  ---
  The heat transfer coefficient is $h = \mathrm{Nu}\,k/L$, so

  $$Q = \frac{\mathrm{Nu}\,kA\,\Delta T}{L} = \frac{ {{ nusselt }} \times {{ conductivity|si }} \times {{ area|si }} \times {{ difference|si }} }{ {{ gap|si }} } = {{ heat }}$$
examples:
  - source: The Grashof number from the fluids library; the properties agree with CoolProp.
    givens: {gap: 70 mm, difference: 30 K, area: 2 m^2}
    answers: {heat: 146.305 W}
