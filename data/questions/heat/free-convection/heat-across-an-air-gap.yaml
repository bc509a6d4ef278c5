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
        why: Conduction alone would act only if the upper plate were the hotter.
      - with: {prandtl: 1}
        why: The Rayleigh number includes the Prandtl number.
      - with: {mean: mean - 273 K}
        why: The expansion coefficient needs the absolute temperature.
      - value: heat / 2
        why: The correlation already covers the whole layer, with both its surfaces.
solution: |
  The expansion coefficient of air is the reciprocal of its absolute temperature, so

  $$\mathrm{Ra} = \frac{9.81 \times {{ difference|si }} \times {{ gap|si }}^3 \times {{ prandtl }} }{ {{ mean|si }} \times {{ nu|si }}^2} = {{ rayleigh }}, \qquad \mathrm{Nu} = {{ nusselt }}$$
  ---
  The layer passes Nu times what it would conduct:
  ${{ nusselt }} \times {{ conductivity|si }} \times {{ area|si }} \times {{ difference|si }}/{{ gap|si }} = {{ heat }}$.
examples:
  - source: The Grashof number from the fluids library; the properties agree with CoolProp.
    givens: {gap: 70 mm, difference: 30 K, area: 2 m^2}
    answers: {heat: 146.305 W}
