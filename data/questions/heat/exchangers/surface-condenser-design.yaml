title: Number and length of the tubes of a steam condenser
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
givens:
  steam_flow: {from: 2, to: 5, step: 0.5, unit: kg/s}
  dryness: {of: [0.88, 0.9, 0.92]}
  steam:
    rows:
      - {saturation: 42 °C, latent_heat: 2401 kJ/kg}
      - {saturation: 45 °C, latent_heat: 2394 kJ/kg}
      - {saturation: 48 °C, latent_heat: 2387 kJ/kg}
      - {saturation: 50 °C, latent_heat: 2382 kJ/kg}
  water_in: {of: [24, 25, 26], unit: °C, exact: true}
  water_out: {of: [34, 35, 36], unit: °C, exact: true}
  velocity: {of: [1.5, 1.6, 1.8, 2], unit: m/s}
  tube:
    rows:
      - {inner: 16 mm, outer: 19 mm}
      - {inner: 19 mm, outer: 22 mm}
      - {inner: 22 mm, outer: 25 mm}
  passes: {of: [2], exact: true}
  wall_conductivity: 110 W/(m·K)
  outside_coefficient: {from: 8000, to: 12000, step: 1000, unit: W/(m^2·K)}
  fouling: {of: [0.0001, 0.00015, 0.0002], unit: m^2·K/W}
  density: 996 kg/m^3
  specific_heat: 4.18 kJ/(kg·K)
  viscosity: 0.0008 Pa·s
  conductivity: 0.615 W/(m·K)
solver: heat.surface_condenser.size_condenser
# A count in the hundreds moves by one with rounding in the working, so it has a tolerance and not `round: up`.
# The count rounded up must therefore also be the nearest integer, which the marking scheme asks for.
require: [2 m < length < 6 m, 0.1 < tubes - tubes_needed < 0.45]
figure: heat.surface_condenser.two_passes
text: |
  A {% if passes == 2 %}two{% else %}{{ passes }}{% endif %}-pass surface condenser is to condense {{ steam_flow }} of steam, of dryness fraction {{ dryness }}, to
  saturated liquid at {{ saturation }} ($h_{fg} = {{ latent_heat }}$). Cooling water enters at {{ water_in }} and leaves
  at {{ water_out }}. It flows at {{ velocity }} in brass tubes ($k = {{ wall_conductivity }}$) of {{ inner }} inner and
  {{ outer }} outer diameter. The steam-side coefficient is {{ outside_coefficient }}, and the fouling factor on the
  inner surface is {{ fouling }}.

  For the water, take $\rho = {{ density }}$, $c_p = {{ specific_heat }}$, $\mu = {{ viscosity }}$,
  $k = {{ conductivity }}$ and $\mathrm{Nu} = 0.023\,\mathrm{Re}^{0.8}\,\mathrm{Pr}^{0.4}$. Neglect heat lost to the
  surroundings.
ask:
  water_flow: {prompt: The mass flow rate of cooling water, unit: kg/s, decimals: 1, marks: 3}
  tubes:
    prompt: The number of tubes in one pass
    decimals: 0
    tolerance: 0.5 %
    marks: 3
    follows: ceil(water_flow / tube_flow)
    slips:
      - {value: ceil(tubes_needed / passes), why: All the water goes through each pass in turn.}
  inside_coefficient: {prompt: The water-side heat transfer coefficient, unit: W/(m^2·K), decimals: 0, marks: 4}
  overall_coefficient:
    prompt: The overall heat transfer coefficient, based on the outer surface,
    unit: W/(m^2·K)
    decimals: 0
    marks: 4
    follows: 1 / (outer / inner / inside_coefficient + scale_resistance + wall_resistance + steam_resistance)
    slips:
      - {with: {fouling: 0 * fouling}, why: That is the coefficient of clean tubes.}
      - {value: 1 / (1 / inside_coefficient + fouling + wall_resistance + steam_resistance), why: The inner resistances must be multiplied by $d_o/d_i$ to refer them to the outer surface.}
      - {value: overall_coefficient * outer / inner, why: That is based on the inner surface.}
  lmtd: {prompt: The log mean temperature difference, unit: K, decimals: 2, tolerance: 1 %}
  area:
    prompt: The outer surface area needed
    unit: m^2
    decimals: 1
    follows: water_flow * specific_heat * (water_out - water_in) / (overall_coefficient * lmtd)
  length:
    prompt: The length of each tube, between the tube plates,
    unit: m
    decimals: 2
    follows: area / (passes * tubes * pi * outer)
    slips:
      - {value: passes * length, why: That is the length of the water's path through both passes.}
parts:
  - prompt: Determine the mass flow rate of cooling water and the number of tubes per pass.
    asks: [water_flow, tubes]
  - prompt: Calculate the overall heat transfer coefficient, based on the outer surface.
    asks: [inside_coefficient, overall_coefficient]
  - prompt: Estimate the length of the tubes between the tube plates.
    asks: [lmtd, area, length]
  - prompt: Explain how air that leaks into the shell affects the condenser.
    points:
      - each: 1
        of:
          - {text: 'Air blankets the tubes and lowers the steam-side coefficient.', terms: [blankets | blanket | layer | resistance]}
          - {text: 'Its partial pressure raises the back pressure on the turbine.', terms: [back pressure | vacuum | partial pressure]}
    answer: >
      Air does not condense, so it collects at the tubes and blankets them; the steam must diffuse through it, and the
      steam-side coefficient falls. Its partial pressure also adds to that of the steam, which raises the back pressure
      and reduces the work of the turbine.
solution: |
  The water takes up the latent heat of the vapour in the steam:

  $$Q = \dot m_s x h_{fg} = {{ steam_flow|si }} \times {{ dryness }} \times {{ latent_heat|num }} = {{ duty }}$$

  $$\dot m_w = \frac{Q}{c_p(T_o - T_i)} = \frac{ {{ duty|num }} }{ {{ specific_heat|num }} \times ({{ water_out|num }} - {{ water_in|num }})} = {{ water_flow }}$$
  ---
  One tube carries $\rho V \pi d_i^2/4 = {{ density|si }} \times {{ velocity|si }} \times \pi \times {{ inner|si }}^2/4 = {{ tube_flow }}$, and all the water goes through each pass. A pass needs
  ${{ water_flow|si }}/{{ tube_flow|si }} = {{ tubes_needed }}$ tubes; take {{ tubes }}, so that the velocity is not exceeded.
  ---
  For the water in a tube,

  $$\mathrm{Re} = \frac{\rho Vd_i}{\mu} = \frac{ {{ density|si }} \times {{ velocity|si }} \times {{ inner|si }} }{ {{ viscosity|si }} } = {{ reynolds }}, \qquad \mathrm{Pr} = \frac{\mu c_p}{k} = \frac{ {{ viscosity|si }} \times {{ specific_heat|si }} }{ {{ conductivity|si }} } = {{ prandtl }}$$

  The correlation gives $\mathrm{Nu} = 0.023 \times {{ reynolds }}^{0.8} \times {{ prandtl }}^{0.4} = {{ nusselt }}$, so $h_i = \mathrm{Nu}\,k/d_i = {{ nusselt }} \times {{ conductivity|si }}/{{ inner|si }} = {{ inside_coefficient }}$.
  ---
  The water film, the scale, the wall and the condensate are in series. For unit outer area,

  $$\frac{1}{U_o} = \frac{d_o}{d_i h_i} + \frac{d_o}{d_i}R_f + \frac{d_o \ln(d_o/d_i)}{2k} + \frac{1}{h_o}$$

  $$\frac{1}{U_o} = \frac{ {{ outer|num }} }{ {{ inner|num }} \times {{ inside_coefficient|si }} } + \frac{ {{ outer|num }} }{ {{ inner|num }} } \times {{ fouling|si }} + \frac{ {{ outer|si }}\ln({{ outer|num }}/{{ inner|num }})}{2 \times {{ wall_conductivity|si }} } + \frac{1}{ {{ outside_coefficient|si }} }$$

  With the four resistances in m²·K/kW,

  $$U_o = \frac{1000}{ {{ water_resistance|num('m^2·K/kW') }} + {{ scale_resistance|num('m^2·K/kW') }} + {{ wall_resistance|num('m^2·K/kW') }} + {{ steam_resistance|num('m^2·K/kW') }} } = {{ overall_coefficient }}$$
  ---
  The steam stays at {{ saturation }}, so the passes need no correction factor. Its excess over the water is
  {{ inlet_gap }} at the inlet and {{ outlet_gap }} at the outlet:

  $$\Delta T_m = \frac{ {{ inlet_gap|num }} - {{ outlet_gap|num }} }{\ln({{ inlet_gap|num }}/{{ outlet_gap|num }})} = {{ lmtd }}$$
  ---
  The surface must transfer $Q$ at this mean difference:

  $$A_o = \frac{Q}{U_o \Delta T_m} = \frac{ {{ duty|num }} \times 10^3}{ {{ overall_coefficient|si }} \times {{ lmtd|num }} } = {{ area }}$$
  ---
  The $N$ tubes of the two passes together share this area:

  $$L = \frac{A_o}{N\pi d_o} = \frac{ {{ area|si }} }{ {{ passes }} \times {{ tubes }} \times \pi \times {{ outer|si }} } = {{ length }}$$
examples:
  - source: turbulent_Dittus_Boelter, R_cylinder and LMTD of the ht library, with the size from its effectiveness–NTU relation.
    givens: {steam_flow: 3 kg/s, dryness: 0.9, saturation: 45 °C, latent_heat: 2394 kJ/kg, water_in: 25 °C, water_out: 35 °C, velocity: 1.8 m/s, inner: 22 mm, outer: 25 mm, outside_coefficient: 10000 W/(m^2·K), fouling: 0.0001 m^2·K/W}
    answers: {water_flow: 154.636 kg/s, tubes: 227, inside_coefficient: 7188.34 W/(m^2·K), overall_coefficient: 2589.02 W/(m^2·K), lmtd: 14.427 K, area: 173.053 m^2, length: 4.85325 m}
