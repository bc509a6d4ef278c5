title: Wall temperature of a uniformly heated tube
exams: [gate, ese]
difficulty: hard
level: multi-step
family: laminar-tube-nusselt
givens:
  diameter: {of: [12, 15, 16, 20], unit: mm}
  length: {from: 5, to: 8, step: 1, unit: m}
  flow: {of: [0.005, 0.006, 0.008, 0.01], unit: kg/s}
  flux: {from: 2000, to: 4000, step: 250, unit: W/m^2}
  inlet_temperature: {of: [15, 20, 25, 30], unit: °C}
  specific_heat: 4180 J/(kg·K)
  conductivity: 0.64 W/(m·K)
solver: heat.forced_convection.uniform_flux_tube
require:
  - wall_temperature < 92 °C
  - outlet_temperature > 42 °C
  - outlet_temperature < 65 °C
  # The thermal entry length, 0.05 Re Pr D, ends before the outlet.
  - 0.2 * flow * specific_heat / (pi * conductivity) < length
text: >
  Water ($c_p = {{ specific_heat }}$, $k = {{ conductivity }}$) enters a tube of bore {{ diameter }} and
  length {{ length }} at {{ inlet_temperature }}, at the rate of {{ flow }}. An electric winding
  supplies a uniform heat flux of {{ flux }} through the inner surface. At the outlet the flow is laminar and fully
  developed. For such flow, Nu is 3.66 with a uniform wall temperature and 4.36 with a uniform heat flux.
ask:
  outlet_temperature:
    prompt: The bulk mean temperature of the water at the outlet
    unit: °C
    decimals: 1
    options_between: [inlet_temperature, 10 * outlet_temperature]
    marks: 3
  film:
    prompt: The heat transfer coefficient at the outlet
    unit: W/(m^2·K)
    decimals: 0
  wall_temperature:
    prompt: The temperature of the tube's inner surface at the outlet
    unit: °C
    decimals: 1
    options_between: [inlet_temperature, 10 * wall_temperature]
    marks: 3
    follows: outlet_temperature + flux / film
    slips:
      - value: wall_temperature + film_drop + bulk_rise
        why: 'This takes the diameter as the radius, which doubles both the heated area and $q/h$.'
      - value: inlet_temperature + film_drop
        why: This adds $q/h$ to the inlet temperature; it must be added to the bulk temperature at the outlet.
      - value: outlet_temperature
        why: That is the bulk temperature; the wall must be hotter to pass heat to the water.
      - value: inlet_temperature + bulk_rise / 2 + film_drop
        why: The wall at the outlet stands above the bulk temperature there, not above its mean along the tube.
      - value: outlet_temperature + film_drop * 4.36 / 3.66
        why: The flux is uniform here, not the wall temperature, so Nu is 4.36.
      - value: outlet_temperature + film_drop / 2
        why: The Nusselt number of a tube is based on its diameter, not its radius.
      - value: wall_temperature + bulk_rise
        why: The heated area is $\pi DL$, not $2\pi DL$.
parts:
  - Determine the bulk temperature of the water and the temperature of the tube's inner surface, both at the outlet.
solution: |
  An energy balance on the whole tube gives the bulk temperature at the outlet:

  $$T_o = T_i + \frac{q''\pi DL}{\dot m c_p} = {{ inlet_temperature|num }} + \frac{ {{ flux|si }} \times \pi \times {{ diameter|si }} \times {{ length|si }} }{ {{ flow|si }} \times {{ specific_heat|si }} } = {{ outlet_temperature }}$$
  ---
  The flux is uniform, so $\mathrm{Nu} = hD/k = 4.36$:

  $$h = \frac{4.36\,k}{D} = \frac{4.36 \times {{ conductivity|si }} }{ {{ diameter|si }} } = {{ film }}$$
  ---
  The wall must be hotter than the water beside it by $q''/h$:

  $$T_w = T_o + \frac{q''}{h} = {{ outlet_temperature|num }} + \frac{ {{ flux|si }} }{ {{ film|si }} } = {{ wall_temperature }}$$
examples:
  - source: The bulk temperature integrated with scipy, and laminar_Q_const of the ht library.
    givens: {diameter: 15 mm, length: 6 m, flow: 0.008 kg/s, flux: 2500 W/m^2, inlet_temperature: 25 °C, specific_heat: 4180 J/(kg·K), conductivity: 0.63 W/(m·K)}
    answers: {outlet_temperature: 46.138 °C, film: 183.27 W/(m^2·K), wall_temperature: 59.779 °C}
