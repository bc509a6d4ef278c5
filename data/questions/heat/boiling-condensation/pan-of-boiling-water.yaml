title: Nucleate boiling in a copper pan
exams: [ese, rpsc]
difficulty: hard
level: multi-step
givens:
  diameter: {from: 200, to: 350, step: 25, unit: mm}
  excess: {from: 8, to: 16, step: 1, unit: K}
  thickness: {from: 2, to: 5, step: 1, unit: mm}
  conductivity: 390 W/(m·K)
  liquid: 958 kg/m^3
  vapour: 0.6 kg/m^3
  latent: 2257 kJ/kg
  tension: 0.0589 N/m
  viscosity: 0.000282 Pa·s
  heat: 4216 J/(kg·K)
  prandtl: 1.75
let:
  group: heat * excess / (0.013 * latent * prandtl)
  flux: {formula: viscosity * latent * sqrt(g * (liquid - vapour) / tension) * group^3, unit: kW/m^2}
  rate: {formula: flux * pi * diameter^2 / 4 / latent, unit: kg/h}
  drop: {formula: flux * thickness / conductivity, unit: K}
  critical: {formula: 0.149 * latent * (tension * g * (liquid - vapour) * vapour^2)^0.25, unit: kW/m^2}
  limit: {formula: excess * cbrt(critical / flux), unit: K}
forms: [long]
family: boiling-curve
solution_figure: heat.boiling_condensation.boiling_curve
text: |
  Water boils at 100 °C in a copper pan ($k = {{ conductivity }}$) whose base is {{ diameter }} in diameter and
  {{ thickness }} thick. The wetted surface is {{ excess }} above saturation. The nucleate and critical fluxes are

  $$q = \mu h_{fg}\sqrt{\frac{g(\rho_l - \rho_v)}{\sigma}}\left(\frac{c_p\,\Delta T}{0.013\,h_{fg}\,\mathrm{Pr}}\right)^3, \qquad q_c = 0.149\,h_{fg}\,[\sigma g(\rho_l - \rho_v)\rho_v^2]^{1/4}$$

  Take $\rho_l = {{ liquid }}$, $\rho_v = {{ vapour }}$, $h_{fg} = {{ latent }}$, $\sigma = {{ tension }}$,
  $\mu = {{ viscosity }}$, $c_p = {{ heat }}$, $\mathrm{Pr} = {{ prandtl }}$ and $g = 9.81\ \mathrm{m/s^2}$.
ask:
  flux:
    prompt: The heat flux
    unit: kW/m^2
    decimals: 1
    marks: 4
  rate:
    prompt: The rate of evaporation
    unit: kg/h
    decimals: 2
    marks: 2
    follows: flux * pi * diameter^2 / 4 / latent
  drop:
    prompt: The temperature drop across the base
    unit: K
    decimals: 3
    marks: 2
    follows: flux * thickness / conductivity
  critical:
    prompt: The critical heat flux
    unit: kW/m^2
    decimals: 0
    marks: 3
  limit:
    prompt: The excess temperature at the critical flux
    unit: K
    decimals: 1
    marks: 3
    slips:
      - value: excess * critical / flux
        why: The flux varies as the cube of the excess temperature.
      - value: excess * sqrt(critical / flux)
        why: It is the coefficient that varies as the square.
      - value: limit - excess
        why: That is only the further rise.
    follows: excess * cbrt(critical / flux)
parts:
  - prompt: Determine the heat flux, the rate of evaporation and the temperature drop across the base.
    asks: [flux, rate, drop]
  - prompt: Calculate the critical flux, and estimate the excess temperature at which it is reached.
    asks: [critical, limit]
  - prompt: Sketch the boiling curve, and explain what happens if an electric heater imposes a flux slightly above the critical value.
    points:
      - each: 2
        sketch: true
        of: ['Heat flux against excess temperature, with the peak, the minimum and the four regimes.']
      - each: 1
        of:
          - text: A film of vapour blankets the surface.
            terms: [film | blanket, vapour | vapor | steam]
          - text: The surface temperature jumps, and the metal may melt.
            terms: [burnout | burn out | melt | jumps]
    answer: |
      The figure shows the boiling curve. At the critical flux (B), bubbles form so fast that they merge and keep the liquid from reaching the surface. A film of
      vapour blankets the surface and insulates it. The heater still imposes the same flux, so the surface cannot follow the
      falling (transition) part of the boiling curve. Its temperature jumps by about a thousand degrees, to the point in film
      boiling where conduction and radiation across the vapour carry that flux. The metal may melt first. This is burnout,
      and equipment is therefore designed to work well below the critical flux.
solution: |
  At this excess temperature the boiling is nucleate, so the first correlation applies, with

  $$\frac{c_p\,\Delta T}{0.013\,h_{fg}\,\mathrm{Pr}} = \frac{ {{ heat|si }} \times {{ excess|si }} }{0.013 \times {{ latent|si }} \times {{ prandtl }} } = {{ group }}$$

  $$q = {{ viscosity|si }} \times {{ latent|si }}\sqrt{\frac{9.81\,({{ liquid|si }} - {{ vapour|si }})}{ {{ tension|si }} }} \times {{ group }}^3\ \mathrm{W/m^2} = {{ flux }}$$
  ---
  All the heat that crosses the base is absorbed as latent heat:

  $$\dot m = \frac{q\,\pi D^2}{4h_{fg} } = \frac{ {{ flux|si }} \times \pi \times {{ diameter|si }}^2}{4 \times {{ latent|si }} }\ \mathrm{kg/s} = {{ rate }}$$
  ---
  The same flux is conducted through the base, of thickness $t$. By Fourier's law,

  $$\Delta T_b = \frac{qt}{k} = \frac{ {{ flux|si }} \times {{ thickness|si }} }{ {{ conductivity|si }} } = {{ drop }}$$
  ---
  The second correlation gives the critical flux:

  $$q_c = 0.149 \times {{ latent|si }}\,[{{ tension|si }} \times 9.81\,({{ liquid|si }} - {{ vapour|si }}) \times {{ vapour|si }}^2]^{1/4}\ \mathrm{W/m^2} = {{ critical }}$$
  ---
  In nucleate boiling $q \propto \Delta T^3$. Extending this law to the critical flux,

  $$\Delta T_c = \Delta T\left(\frac{q_c}{q}\right)^{1/3} = {{ excess|si }}\left(\frac{ {{ critical|num }} }{ {{ flux|num }} }\right)^{1/3} = {{ limit }}$$
examples:
  - source: The Rohsenow and Zuber functions of the ht library; the properties agree with CoolProp.
    givens: {diameter: 200 mm, excess: 12 K, thickness: 2 mm}
    answers: {flux: 243.073 kW/m^2, rate: 12.1803 kg/h, drop: 1.24653 K, critical: 1263.21 kW/m^2, limit: 20.7855 K}
