title: Simple vapour-compression cycle on R-134a
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
spare: [evaporator_hf]  # A trap: the refrigerant does not enter the evaporator as saturated liquid.
family: vapour-compression
givens:
  cycle:
    exact: true
    rows:
      - {evaporating: -20 °C, condensing: 30 °C, h1: 386.6 kJ/kg, h2: 423.1 kJ/kg, h3: 241.7 kJ/kg, evaporator_hf: 173.6 kJ/kg}
      - {evaporating: -20 °C, condensing: 35 °C, h1: 386.6 kJ/kg, h2: 426.1 kJ/kg, h3: 249.0 kJ/kg, evaporator_hf: 173.6 kJ/kg}
      - {evaporating: -20 °C, condensing: 40 °C, h1: 386.6 kJ/kg, h2: 429.0 kJ/kg, h3: 256.4 kJ/kg, evaporator_hf: 173.6 kJ/kg}
      - {evaporating: -20 °C, condensing: 45 °C, h1: 386.6 kJ/kg, h2: 431.9 kJ/kg, h3: 263.9 kJ/kg, evaporator_hf: 173.6 kJ/kg}
      - {evaporating: -15 °C, condensing: 30 °C, h1: 389.6 kJ/kg, h2: 421.7 kJ/kg, h3: 241.7 kJ/kg, evaporator_hf: 180.1 kJ/kg}
      - {evaporating: -15 °C, condensing: 35 °C, h1: 389.6 kJ/kg, h2: 424.8 kJ/kg, h3: 249.0 kJ/kg, evaporator_hf: 180.1 kJ/kg}
      - {evaporating: -15 °C, condensing: 40 °C, h1: 389.6 kJ/kg, h2: 427.7 kJ/kg, h3: 256.4 kJ/kg, evaporator_hf: 180.1 kJ/kg}
      - {evaporating: -15 °C, condensing: 45 °C, h1: 389.6 kJ/kg, h2: 430.5 kJ/kg, h3: 263.9 kJ/kg, evaporator_hf: 180.1 kJ/kg}
      - {evaporating: -10 °C, condensing: 30 °C, h1: 392.7 kJ/kg, h2: 420.6 kJ/kg, h3: 241.7 kJ/kg, evaporator_hf: 186.7 kJ/kg}
      - {evaporating: -10 °C, condensing: 35 °C, h1: 392.7 kJ/kg, h2: 423.6 kJ/kg, h3: 249.0 kJ/kg, evaporator_hf: 186.7 kJ/kg}
      - {evaporating: -10 °C, condensing: 40 °C, h1: 392.7 kJ/kg, h2: 426.5 kJ/kg, h3: 256.4 kJ/kg, evaporator_hf: 186.7 kJ/kg}
      - {evaporating: -10 °C, condensing: 45 °C, h1: 392.7 kJ/kg, h2: 429.3 kJ/kg, h3: 263.9 kJ/kg, evaporator_hf: 186.7 kJ/kg}
      - {evaporating: -5 °C, condensing: 30 °C, h1: 395.7 kJ/kg, h2: 419.6 kJ/kg, h3: 241.7 kJ/kg, evaporator_hf: 193.3 kJ/kg}
      - {evaporating: -5 °C, condensing: 35 °C, h1: 395.7 kJ/kg, h2: 422.5 kJ/kg, h3: 249.0 kJ/kg, evaporator_hf: 193.3 kJ/kg}
      - {evaporating: -5 °C, condensing: 40 °C, h1: 395.7 kJ/kg, h2: 425.4 kJ/kg, h3: 256.4 kJ/kg, evaporator_hf: 193.3 kJ/kg}
      - {evaporating: -5 °C, condensing: 45 °C, h1: 395.7 kJ/kg, h2: 428.2 kJ/kg, h3: 263.9 kJ/kg, evaporator_hf: 193.3 kJ/kg}
      - {evaporating: 0 °C, condensing: 30 °C, h1: 398.6 kJ/kg, h2: 418.7 kJ/kg, h3: 241.7 kJ/kg, evaporator_hf: 200.0 kJ/kg}
      - {evaporating: 0 °C, condensing: 35 °C, h1: 398.6 kJ/kg, h2: 421.6 kJ/kg, h3: 249.0 kJ/kg, evaporator_hf: 200.0 kJ/kg}
      - {evaporating: 0 °C, condensing: 40 °C, h1: 398.6 kJ/kg, h2: 424.5 kJ/kg, h3: 256.4 kJ/kg, evaporator_hf: 200.0 kJ/kg}
      - {evaporating: 0 °C, condensing: 45 °C, h1: 398.6 kJ/kg, h2: 427.2 kJ/kg, h3: 263.9 kJ/kg, evaporator_hf: 200.0 kJ/kg}
  capacity: {from: 15, to: 90, step: 5, unit: kW}
  subcooling: {of: [5, 6, 8], unit: K}
  liquid_heat: 1.45 kJ/(kg·K)
solver: thermo.refrigeration.vapour_compression
text: |
  An R-134a refrigeration plant [[mass_flow, power, condenser_heat: of capacity {{ capacity }}]] works between an evaporator at {{ evaporating }} and
  a condenser at {{ condensing }}. Dry saturated vapour enters the compressor and is compressed
  isentropically. Saturated liquid leaves the condenser and is throttled.

  | State | $h$ (kJ/kg) |
  |---|---|
  | Saturated liquid at {{ evaporating }} | {{ evaporator_hf|num }} |
  | Saturated vapour at {{ evaporating }} | {{ h1|num }} |
  | Saturated liquid at {{ condensing }} | {{ h3|num }} |
  | Vapour leaving the compressor | {{ h2|num }} |
ask:
  flash:
    prompt: The dryness fraction of the refrigerant entering the evaporator
    decimals: 3
    within: [0, 1]
    marks: 2
  mass_flow:
    prompt: The mass flow rate of refrigerant
    unit: kg/min
    marks: 2
  power:
    prompt: The power input to the compressor
    unit: kW
    marks: 2
    follows: mass_flow * (h2 - h1)
    slips:
      - with: {h3: evaporator_hf}
        why: This takes the refrigerant as saturated liquid at the evaporator inlet; throttling leaves it with the enthalpy of the liquid from the condenser.
      - value: capacity * (h2 - h1) / (h2 - h3)
        why: The capacity is the heat absorbed in the evaporator, not that rejected in the condenser.
      - value: capacity * (condensing - evaporating) / evaporating
        why: That is the power of a Carnot refrigerator; throttling and superheat make this cycle need more.
      - value: capacity * (h2 - h1) / (h3 - evaporator_hf)
        why: The refrigerating effect is the enthalpy gained after the throttle, $h_g - h_4$, not $h_4 - h_f$.
      - value: power / (1 - flash)
        why: The effect $h_1 - h_4$ already allows for the vapour formed in the throttle, which is not deducted again.
  cop:
    prompt: The coefficient of performance of the plant
    level: direct
    decimals: 2
    follows: capacity / power
    slips:
      - value: cop + 1
        why: That is the COP as a heat pump, based on the heat rejected in the condenser.
      - with: {h3: evaporator_hf}
        why: This takes the refrigerant as saturated liquid at the evaporator inlet; it enters wet, with the enthalpy of the liquid from the condenser.
      - value: evaporating / (condensing - evaporating)
        why: That is the Carnot COP; throttling and superheat make this cycle's lower.
      - value: 1 / cop
        why: The ratio is inverted; the COP is the refrigerating effect divided by the work.
      - value: effect / (h2 - h3)
        why: This divides by the heat rejected, $h_2 - h_3$, instead of by the work, $h_2 - h_1$.
  condenser_heat:
    prompt: The rate of heat rejection in the condenser
    unit: kW
    decimals: 1
    follows: capacity + power
  carnot_cop:
    prompt: The Carnot COP between the same temperatures
    decimals: 2
  subcooled_cop:
    prompt: The COP with the liquid ($c = {{ liquid_heat }}$) subcooled by {{ subcooling }}
    decimals: 2
    marks: 3
parts:
  - prompt: Sketch the cycle on the $T$–$s$ diagram, and determine the dryness fraction at the inlet of the evaporator.
    asks: [flash]
    points:
      - each: 2
        sketch: true
        of:
          - 'The saturation dome, two isobars, vertical compression into the superheated region and throttling to a higher entropy.'
  - prompt: Calculate the mass flow rate of refrigerant, the compressor power, the coefficient of performance and the rate of heat rejection in the condenser.
    asks: [mass_flow, power, cop, condenser_heat]
  - prompt: Give two reasons why this cycle has a lower COP than a Carnot cycle between the same temperatures, and calculate the Carnot COP.
    asks: [carnot_cop]
    points:
      - of:
          - {text: Throttling is irreversible., terms: [throttling | throttle | expansion valve]}
          - {text: The superheated discharge rejects heat above the condensing temperature., terms: [superheat | superheated]}
    answer: >
      Throttling is irreversible: it recovers no work of expansion, and it reduces the refrigerating effect. Also, the vapour leaves the
      compressor superheated, so part of the heat is rejected above the condensing temperature, which needs extra work.
  - prompt: Determine the COP if the liquid, of specific heat {{ liquid_heat }}, is subcooled by {{ subcooling }} before it is throttled.
    asks: [subcooled_cop]
let:
  carnot_cop: evaporating / (condensing - evaporating)
  subcooled_cop: (h1 - h3 + liquid_heat * subcooling) / (h2 - h1)
solution: |
  Saturated vapour at {{ evaporating }} enters the compressor, so $h_1 = {{ h1 }}$; it leaves with $h_2 = {{ h2 }}$.
  The condenser gives saturated liquid at {{ condensing }}, and throttling leaves its enthalpy unchanged: $h_4 = h_3 = {{ h3 }}$.
  ---
  At the pressure of the evaporator this enthalpy is that of a wet vapour:

  $$x_4 = \frac{h_4 - h_f}{h_g - h_f} = \frac{ {{ h3|num }} - {{ evaporator_hf|num }} }{ {{ h1|num }} - {{ evaporator_hf|num }} } = {{ flash }}$$
  ---
  The refrigerating effect is $h_1 - h_4 = {{ h1|num }} - {{ h3|num }} = {{ effect }}$.
  ---
  The flow of refrigerant must absorb the whole load:

  $$\dot m = \frac{\dot Q_E}{h_1 - h_4} = \frac{ {{ capacity|num }} }{ {{ effect|num }} } = {{ mass_flow|to('kg/s') }}{% if asked(mass_flow) %} = {{ mass_flow|to('kg/min') }}{% endif %}$$
  ---
  The compressor raises the enthalpy of this flow from $h_1$ to $h_2$:

  $$P = \dot m (h_2 - h_1) = {{ mass_flow|num('kg/s') }} \times ({{ h2|num }} - {{ h1|num }}) = {{ power }}$$
  ---
  The coefficient of performance is the refrigerating effect divided by the work of compression:

  $$\text{COP} = \frac{h_1 - h_4}{h_2 - h_1} = \frac{ {{ effect|num }} }{ {{ h2|num }} - {{ h1|num }} } = {{ cop }}$$
  ---
  The condenser rejects both the load and the work: $\dot Q_C = \dot Q_E + P = {{ capacity|num }} + {{ power|num }} = {{ condenser_heat }}$.
  ---
  With the evaporator and condenser temperatures in kelvin, the Carnot COP is

  $$\text{COP}_\text{Carnot} = \frac{T_E}{T_C - T_E} = \frac{ {{ evaporating|num('K', 5) }} }{ {{ condensing|num('K', 5) }} - {{ evaporating|num('K', 5) }} } = {{ carnot_cop }}$$
  ---
  Subcooling by $\Delta T$ lowers the enthalpy entering the evaporator by $c\,\Delta T$, and raises the refrigerating effect by the same amount. The work of compression is unchanged.

  $$\text{COP}' = \frac{(h_1 - h_4) + c\,\Delta T}{h_2 - h_1} = \frac{ {{ effect|num }} + {{ liquid_heat|num }} \times {{ subcooling|num }} }{ {{ h2|num }} - {{ h1|num }} } = {{ subcooled_cop }}$$
solution_figure: thermo.refrigeration.vapour_compression
examples:
  - source: CoolProp's dryness after the throttle, and the work as the integral of v dp along its isentrope.
    tolerance: 0.3 %
    givens: {evaporating: -10 °C, condensing: 40 °C, capacity: 35 kW, subcooling: 5 K}
    answers: {flash: 0.33846, mass_flow: 0.25687 kg/s, power: 8.686 kW, cop: 4.0295, condenser_heat: 43.686 kW,
      carnot_cop: 5.263, subcooled_cop: 4.2439}
