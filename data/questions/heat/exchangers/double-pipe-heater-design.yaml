title: Length of a double-pipe water heater, clean and fouled
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: lmtd
givens:
  flow: {from: 0.2, to: 0.4, step: 0.05, unit: kg/s}
  diameter: {of: [20, 25], unit: mm}
  cold_in: 20 °C
  cold_out: 60 °C
  hot_in: {from: 130, to: 160, step: 10, unit: °C}
  hot_out: {from: 80, to: 100, step: 10, unit: °C}
  outside: {from: 800, to: 1400, step: 200, unit: W/(m^2·K)}
  fouling: {of: [0.0002, 0.0004], unit: m^2·K/W}
  heat: 4180 J/(kg·K)
  viscosity: 0.000653 Pa·s
  conductivity: 0.63 W/(m·K)
let:
  duty: {formula: flow * heat * (cold_out - cold_in), unit: kW}
  reynolds: 4 * flow / (pi * diameter * viscosity)
  prandtl: viscosity * heat / conductivity
  inside: {formula: 0.023 * reynolds^0.8 * prandtl^0.4 * conductivity / diameter, unit: W/(m^2·K)}
  overall: {formula: 1 / (1 / inside + 1 / outside), unit: W/(m^2·K)}
  first: {formula: hot_in - cold_out, unit: K}
  second: {formula: hot_out - cold_in, unit: K}
  mean_gap: {formula: (first - second) / ln(first / second), unit: K}
  length: {formula: duty / (overall * pi * diameter * mean_gap), unit: m}
  fouled: {formula: length * (1 + overall * fouling), unit: m}
require:
  - hot_in - hot_out > 45 K
forms: [long]
text: |
  Water flows at {{ flow }} in the thin inner tube, {{ diameter }} in diameter, of a counterflow exchanger, and is
  heated from {{ cold_in }} to {{ cold_out }}. Oil in the annulus cools from {{ hot_in }} to {{ hot_out }}, with a film
  coefficient of {{ outside }}. For the water, $c_p = {{ heat }}$, $\mu = {{ viscosity }}$, $k = {{ conductivity }}$ and
  $\mathrm{Nu} = 0.023\,\mathrm{Re}^{0.8}\,\mathrm{Pr}^{0.4}$.
ask:
  inside:
    prompt: The water-side coefficient
    unit: W/(m^2·K)
    decimals: 0
    marks: 5
  overall:
    prompt: The overall coefficient
    unit: W/(m^2·K)
    decimals: 0
    marks: 2
    follows: 1 / (1 / inside + 1 / outside)
  duty:
    prompt: The heat transferred
    unit: kW
    decimals: 1
    marks: 2
  mean_gap:
    prompt: The log mean temperature difference
    unit: K
    decimals: 1
    marks: 3
  length:
    prompt: The length of the clean tube
    unit: m
    decimals: 2
    marks: 3
    slips:
      - value: length * overall / inside
        why: The oil film also resists the flow of heat.
      - value: length * 2
        why: The perimeter is $\pi D$, not $\pi R$.
      - value: length * mean_gap / (hot_in - cold_in)
        why: The driving difference is the log mean, not the difference of the inlets.
    follows: duty / (overall * pi * diameter * mean_gap)
  fouled:
    prompt: The length with fouling
    unit: m
    decimals: 2
    marks: 3
    follows: length * (1 + overall * fouling)
parts:
  - prompt: Calculate the overall heat transfer coefficient of the clean tube.
    asks: [inside, overall]
  - prompt: Determine the length of tube needed.
    asks: [duty, mean_gap, length]
  - prompt: What length is required to allow for a total fouling resistance of {{ fouling }}?
    asks: [fouled]
  - prompt: Which film controls the heat transfer? Explain how the tube could best be shortened for the same duty.
    points:
      - each: 1
        of:
          - text: The oil film has the larger resistance, and so controls the overall coefficient.
            terms: [oil | annulus | outer, resistance]
          - text: Fins or a higher velocity on the oil side reduce that resistance.
            terms: [fins | finned | velocity | turbulence]
    answer: |
      The oil film has much the lower coefficient, and so the larger resistance $1/h$. It controls the heat transfer:
      however high the water-side coefficient is made, $U$ stays below the oil-side value. The tube is therefore best
      shortened by longitudinal fins on its outer surface, or by a narrower annulus, which raises the velocity of the
      oil at the cost of a greater pressure drop.
solution: |
  For the water in the tube,

  $$\mathrm{Re} = \frac{4\dot m}{\pi D\mu} = \frac{4 \times {{ flow|si }} }{\pi \times {{ diameter|si }} \times {{ viscosity|si }} } = {{ reynolds }}, \qquad \mathrm{Pr} = \frac{\mu c_p}{k} = \frac{ {{ viscosity|si }} \times {{ heat|si }} }{ {{ conductivity|si }} } = {{ prandtl }}$$

  The flow is turbulent, so the correlation applies:

  $$h_i = \frac{\mathrm{Nu}\,k}{D} = \frac{0.023 \times {{ reynolds }}^{0.8} \times {{ prandtl }}^{0.4} \times {{ conductivity|si }} }{ {{ diameter|si }} } = {{ inside }}$$
  ---
  The wall is thin, so only the two films are in series:

  $$U = \frac{1}{1/h_i + 1/h_o} = \frac{1}{1/{{ inside|si }} + 1/{{ outside|si }} } = {{ overall }}$$
  ---
  The heat gained by the water is

  $$Q = \dot mc_p(T_{c,o} - T_{c,i}) = {{ flow|si }} \times {{ heat|si }}\,({{ cold_out|num }} - {{ cold_in|num }})\ \mathrm{W} = {{ duty }}$$
  ---
  In counterflow the end differences are $\Delta T_1 = {{ hot_in|num }} - {{ cold_out|num }} = {{ first }}$ and
  $\Delta T_2 = {{ hot_out|num }} - {{ cold_in|num }} = {{ second }}$, so

  $$\Delta T_m = \frac{\Delta T_1 - \Delta T_2}{\ln(\Delta T_1/\Delta T_2)} = \frac{ {{ first|si }} - {{ second|si }} }{\ln({{ first|si }}/{{ second|si }})} = {{ mean_gap }}$$
  ---
  From $Q = U\,\pi DL\,\Delta T_m$,

  $$L = \frac{Q}{U\pi D\,\Delta T_m} = \frac{ {{ duty|si }} }{ {{ overall|si }} \times \pi \times {{ diameter|si }} \times {{ mean_gap|si }} } = {{ length }}$$
  ---
  Fouling raises the resistance from $1/U$ to $1/U + R_f$. For the same $Q$ and $\Delta T_m$ the length is proportional to
  the resistance, so

  $$L_f = L\,(1 + UR_f) = {{ length|si }}\,(1 + {{ overall|si }} \times {{ fouling|si }}) = {{ fouled }}$$
examples:
  - source: The ht library's correlation, with the length integrated over the water's temperature by quad; the properties agree
      with CoolProp.
    givens: {flow: 0.3 kg/s, diameter: 25 mm, hot_in: 150 °C, hot_out: 100 °C, outside: 1200 W/(m^2·K), fouling: 0.0004 m^2·K/W}
    answers: {inside: 3259.65 W/(m^2·K), overall: 877.104 W/(m^2·K), duty: 50.16 kW, mean_gap: 84.9019 K, length: 8.57628 m, fouled: 11.5852
        m}
