title: Dittus–Boelter correlation for water in a tube
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  water:
    rows:
      - {bulk_temperature: 30 °C, density: 996 kg/m^3, viscosity: 0.797 mPa·s, conductivity: 0.614 W/(m·K), prandtl: 5.42}
      - {bulk_temperature: 40 °C, density: 992 kg/m^3, viscosity: 0.653 mPa·s, conductivity: 0.628 W/(m·K), prandtl: 4.34}
      - {bulk_temperature: 50 °C, density: 988 kg/m^3, viscosity: 0.547 mPa·s, conductivity: 0.641 W/(m·K), prandtl: 3.57}
      - {bulk_temperature: 60 °C, density: 983 kg/m^3, viscosity: 0.466 mPa·s, conductivity: 0.651 W/(m·K), prandtl: 3.00}
      - {bulk_temperature: 70 °C, density: 978 kg/m^3, viscosity: 0.404 mPa·s, conductivity: 0.660 W/(m·K), prandtl: 2.56}
  wall_temperature: {from: 25, to: 75, step: 5, unit: °C}
  diameter: {of: [16, 20, 25, 32, 40], unit: mm}
  velocity: {from: 0.8, to: 2, step: 0.2, unit: m/s}
solver: heat.turbulent_tubes.dittus_boelter
let:
  difference: {formula: abs(wall_temperature - bulk_temperature), unit: delta_degC}
require: [difference > 4 K, difference < 16 K]
text: >
  Water flows at a mean velocity of {{ velocity }} through a long, smooth tube of {{ diameter }} bore. At a
  section where the flow is fully developed, the bulk temperature is {{ bulk_temperature }} and the inner wall is
  at {{ wall_temperature }}. For the water, $\rho = {{ density }}$, $\mu = {{ viscosity }}$,
  $k = {{ conductivity }}$ and $\mathrm{Pr} = {{ prandtl }}$. The Dittus–Boelter correlation applies.
ask:
  nusselt:
    prompt: The Nusselt number at this section
    decimals: 1
    marks: 4
  coefficient:
    prompt: The heat transfer coefficient at this section
    unit: kW/(m^2·K)
    decimals: 2
    follows: nusselt * conductivity / diameter
    slips:
      - value: coefficient / 2^0.2
        why: 'This takes the bore as a radius, and so uses twice the true diameter in both Re and Nu.'
      - value: coefficient * 2^0.2
        why: This bases both Re and Nu on the radius; for a tube both are based on the diameter.
      - value: coefficient * prandtl^(0.7 - 2 * exponent)
        why: This uses the wrong exponent of Pr; it is 0.4 when the wall heats the water and 0.3 when the wall cools it.
      - value: coefficient / prandtl^exponent
        why: 'This leaves out the factor $\mathrm{Pr}^n$ of the correlation.'
      - value: 2 * coefficient
        why: The Nusselt number of a tube is based on its diameter, not its radius.
      - value: coefficient / 2^0.8
        why: The Reynolds number of a tube is based on its diameter, not its radius.
  heat_per_length:
    prompt: The magnitude of the heat transfer rate per metre of tube at this section
    unit: kW/m
    decimals: 2
    within: [1, 100]
    follows: coefficient * pi * diameter * abs(wall_temperature - bulk_temperature)
parts:
  - Estimate the heat transfer coefficient and the magnitude of the heat transfer rate per metre of tube at this section.
solution: |
  The Reynolds number of flow in a tube is based on the bore:

  $$\mathrm{Re} = \frac{\rho VD}{\mu} = \frac{ {{ density|si }} \times {{ velocity|si }} \times {{ diameter|si }} }{ {{ viscosity|num }} \times 10^{-3} } = {{ reynolds }}$$
  ---
  This is well above 2300, so the flow is turbulent. The Dittus–Boelter correlation is $\mathrm{Nu} = 0.023\,\mathrm{Re}^{0.8}\,\mathrm{Pr}^n$, with $n = 0.4$ for a fluid
  that is heated and $n = 0.3$ for one that is cooled. The wall {% if wall_temperature > bulk_temperature %}heats{% else %}cools{% endif %} the water, so $n = {{ exponent }}$:

  $$\mathrm{Nu} = 0.023 \times ({{ reynolds }})^{0.8} \times {{ prandtl }}^{ {{ exponent }} } = {{ nusselt }}$$
  ---
  The Nusselt number is $hD/k$, so

  $$h = \frac{\mathrm{Nu}\,k}{D} = \frac{ {{ nusselt }} \times {{ conductivity|si }} }{ {{ diameter|si }} } = {{ coefficient|to('W/(m^2·K)') }} = {{ coefficient }}$$
  ---
  One metre of tube has the inner surface $\pi D$, so

  $$q' = h\pi D\,\Delta T = {{ coefficient|num }} \times \pi \times {{ diameter|si }} \times {{ difference|num }} = {{ heat_per_length }}$$
examples:
  - source: turbulent_Dittus_Boelter of the ht library, for heating.
    givens: {bulk_temperature: 40 °C, wall_temperature: 60 °C, diameter: 25 mm, velocity: 1.5 m/s}
    answers: {nusselt: 263.77, coefficient: 6.6259 kW/(m^2·K), heat_per_length: 10.408 kW/m}
  - source: turbulent_Dittus_Boelter of the ht library, for cooling.
    givens: {bulk_temperature: 40 °C, wall_temperature: 20 °C, diameter: 25 mm, velocity: 1.5 m/s}
    answers: {nusselt: 227.76, coefficient: 5.7213 kW/(m^2·K), heat_per_length: 8.9871 kW/m}
