title: Two-layer furnace wall between two fluids
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: furnace-wall
givens:
  gas_temperature: {from: 600, to: 1000, step: 50, unit: °C}
  air_temperature: {of: [25, 30, 35], unit: °C}
  inner_film: {of: [25, 40, 50], unit: W/(m^2·K)}
  outer_film: {of: [10, 12, 15], unit: W/(m^2·K)}
  brick_thickness: {of: [200, 230, 250, 300], unit: mm}
  brick_conductivity: {of: [1, 1.2, 1.4], unit: W/(m·K)}
  insulation_thickness: {of: [100, 120, 150], unit: mm}
  insulation_conductivity: {of: [0.15, 0.2, 0.25], unit: W/(m·K)}
solver: heat.conduction.two_layer_wall
figure: heat.conduction.furnace_wall
text: >
  The plane wall of a furnace has {{ brick_thickness }} of firebrick ($k = {{ brick_conductivity }}$)
  backed by {{ insulation_thickness }} of insulation ($k = {{ insulation_conductivity }}$), in perfect
  contact. Gas at {{ gas_temperature }} heats the firebrick, and air at {{ air_temperature }} cools
  the insulation. The heat transfer coefficients, which include radiation, are {{ inner_film }} on the
  gas side and {{ outer_film }} on the air side. Conduction is steady and one-dimensional.
ask:
  overall_coefficient:
    prompt: The overall heat transfer coefficient
    unit: W/(m^2·K)
    decimals: 3
    marks: 3
  flux:
    prompt: The heat flux through the wall
    unit: W/m^2
    decimals: 0
    follows: overall_coefficient * (gas_temperature - air_temperature)
    slips:
      - value: (gas_temperature - air_temperature) / (brick_resistance + insulation_resistance)
        why: The given temperatures are those of the fluids, so the two films add resistance.
      - value: (gas_temperature - air_temperature) / (resistance - brick_resistance)
        why: 'This leaves out the resistance $L/k$ of the firebrick, which is in series with the others.'
      - value: (gas_temperature - air_temperature - 273.15 K) / resistance
        why: Only the air's temperature was changed to kelvins; both must be on one scale.
      - value: (gas_temperature - air_temperature + 273.15 K) / resistance
        why: A temperature difference is the same in kelvins and in degrees Celsius; 273 is not added.
  interface_temperature:
    prompt: The temperature at the interface of the firebrick and the insulation
    unit: °C
    decimals: 0
    options_between: [air_temperature, gas_temperature]
    marks: 3
    follows: gas_temperature - flux * (1 / inner_film + brick_thickness / brick_conductivity)
    slips:
      - value: (gas_temperature + air_temperature) / 2
        why: The interface is at the mean temperature only if the resistances on its two sides are equal.
      - value: gas_temperature - (gas_temperature - air_temperature) * brick_thickness / (brick_thickness + insulation_thickness)
        why: The temperature falls in proportion to resistance, not to thickness.
      - value: gas_temperature - flux * brick_resistance
        why: The firebrick's hot face is cooler than the gas by the drop across the film.
      - value: gas_temperature - flux / inner_film
        why: That is the temperature of the firebrick's hot face.
      - value: air_temperature + flux * insulation_resistance
        why: The insulation's cold face is warmer than the air by the drop across the film.
parts:
  - prompt: Determine the overall heat transfer coefficient and the rate of heat loss per square metre of wall.
    asks: [overall_coefficient, flux]
  - prompt: What temperature must the insulation withstand at its hot face?
    asks: [interface_temperature]
solution: |
  The two films and the two layers are resistances in series. For each square metre,

  $$R = \frac{1}{h_i} + \frac{L_1}{k_1} + \frac{L_2}{k_2} + \frac{1}{h_o} = \frac{1}{ {{ inner_film|si }} } + \frac{ {{ brick_thickness|si }} }{ {{ brick_conductivity|si }} } + \frac{ {{ insulation_thickness|si }} }{ {{ insulation_conductivity|si }} } + \frac{1}{ {{ outer_film|si }} } = {{ resistance }}$$

  $$U = \frac{1}{R} = \frac{1}{ {{ resistance|si }} } = {{ overall_coefficient }}$$
  ---
  The difference between the temperatures of the two fluids drives the heat through them:

  $$q'' = U(T_g - T_a) = {{ overall_coefficient|si }} \times ({{ gas_temperature|num }} - {{ air_temperature|num }}) = {{ flux }}$$
  ---
  The same flux crosses the gas film and the firebrick, so the interface is at

  $$T = T_g - q''\left(\frac{1}{h_i} + \frac{L_1}{k_1}\right) = {{ gas_temperature|num }} - {{ flux|si }} \times \left(\frac{1}{ {{ inner_film|si }} } + \frac{ {{ brick_thickness|si }} }{ {{ brick_conductivity|si }} }\right) = {{ interface_temperature }}$$
examples:
  - source: The four heat balances of the surfaces and layers, solved together with scipy.
    givens: {gas_temperature: 900 °C, air_temperature: 30 °C, inner_film: 50 W/(m^2·K), outer_film: 10 W/(m^2·K), brick_thickness: 200 mm, brick_conductivity: 1.2 W/(m·K), insulation_thickness: 100 mm, insulation_conductivity: 0.15 W/(m·K)}
    answers: {overall_coefficient: 1.04895 W/(m^2·K), flux: 912.59 W/m^2, interface_temperature: 729.65 °C}
