title: Cylindrical furnace with a reradiating wall
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
givens:
  diameter: {of: [0.8, 1, 1.2, 1.5, 2], unit: m}
  height: {of: [0.5, 0.6, 0.75, 0.9, 1, 1.2], unit: m}
  hot: {from: 900, to: 1300, step: 50, unit: K}
  cold: {from: 450, to: 650, step: 50, unit: K}
  hot_emissivity: {of: [0.7, 0.75, 0.8, 0.85]}
  cold_emissivity: {of: [0.4, 0.5, 0.6]}
  cooled_wall: {of: [300, 350, 400], unit: K}
solver: heat.enclosures.cylindrical_furnace
let:
  wall_view: 1 - view_factor
  disc_radius: {formula: diameter / 2, unit: m}
require: [0.39 < height / diameter < 1.01]
figure: heat.enclosures.furnace
text: |
  A cylindrical furnace is {{ diameter }} in diameter and {{ height }} high. Its floor (1) is held at {{ hot }} and has
  an emissivity of {{ hot_emissivity }}; its roof (2) is held at {{ cold }} and has an emissivity of {{ cold_emissivity }}.
  The side wall (3) is perfectly insulated. Each surface is opaque, diffuse and grey, with a
  uniform temperature and radiosity. The gas is transparent to radiation. Neglect convection, and take
  $\sigma = 5.67 \times 10^{-8}\ \mathrm{W/(m^2 \cdot K^4)}$. For equal coaxial discs of radius $r$, a distance $L$ apart,

  $$F_{12} = \tfrac{1}{2}\left(S - \sqrt{S^2 - 4}\right), \qquad S = 2 + (L/r)^2$$
ask:
  view_factor: {prompt: The view factor from the floor to the roof, decimals: 3, within: [0, 1]}
  resistance:
    prompt: The total resistance of the network
    unit: 1/m^2
    decimals: 3
    marks: 4
    follows: hot_resistance + cold_resistance + 2 / (area * (1 + view_factor))
  heat:
    prompt: The net rate at which the floor loses heat by radiation
    unit: kW
    decimals: 2
    marks: 3
    follows: (hot_emission - cold_emission) / resistance
    slips:
      - {value: (hot_emission - cold_emission) / (hot_resistance + cold_resistance + 1 / (area * view_factor)), why: 'The side wall gains no net heat, but it is a second path from floor to roof.'}
      - {value: (hot_emission - cold_emission) / space_resistance, why: The surface resistances of the grey floor and roof were left out.}
      - {value: (hot_emission - cold_emission) / (hot_resistance + cold_resistance + 1 / area), why: That holds for large parallel plates; the side wall sends some radiation back to the floor.}
  hot_radiosity: {prompt: The radiosity of the floor, unit: kW/m^2, decimals: 1, follows: hot_emission - heat * hot_resistance}
  cold_radiosity: {prompt: The radiosity of the roof, unit: kW/m^2, decimals: 2, follows: cold_emission + heat * cold_resistance}
  wall_temperature:
    prompt: The temperature of the side wall
    unit: K
    decimals: 0
    tolerance: 0.5 %
    marks: 2
    follows: hot * ((hot_radiosity + cold_radiosity) / (2 * hot_emission))^0.25
    slips:
      - {value: (hot + cold) / 2, why: 'The wall takes the mean of the radiosities, not of the temperatures.'}
      - {value: hot * ((hot_emission + cold_emission) / (2 * hot_emission))^0.25, why: 'The ends are grey, so the wall takes the mean of their radiosities, not of their black-body emissive powers.'}
  cooled_heat:
    prompt: The net rate at which the floor would lose heat if the side wall were instead black and cooled to {{ cooled_wall }}
    unit: kW
    decimals: 2
    marks: 6
    follows: (hot_emission - (hot_emissivity * hot_emission + (1 - hot_emissivity) * ((1 - view_factor) * cooled_emission + view_factor * (cold_emissivity * cold_emission + (1 - cold_emissivity) * (1 - view_factor) * cooled_emission))) / (1 - (1 - hot_emissivity) * (1 - cold_emissivity) * view_factor^2)) / hot_resistance
parts:
  - prompt: Sketch the radiation network of the furnace.
    points:
      - each: 1
        sketch: true
        of:
          - 'Surface resistances for the floor and the roof.'
          - 'Three space resistances in a triangle, with no net heat flow at the node of the side wall.'
    answer: >
      The figure shows the network. The floor and the roof each have a surface resistance, and space resistances join
      the three radiosities. No net heat enters at the node of the side wall.
  - prompt: Calculate the net rate of heat loss from the floor.
    asks: [view_factor, resistance, heat]
  - prompt: Determine the temperature of the side wall.
    asks: [hot_radiosity, cold_radiosity, wall_temperature]
  - prompt: Estimate the net rate of heat loss from the floor if the side wall were instead black and cooled to {{ cooled_wall }}.
    asks: [cooled_heat]
solution: |
  The floor and the roof are coaxial discs with $S = 2 + ({{ height|si }}/{{ disc_radius|si }})^2 = {{ spacing|to('', 5) }}$, so

  $$F_{12} = \tfrac{1}{2}\left({{ spacing|to('', 5) }} - \sqrt{ {{ spacing|to('', 5) }}^2 - 4}\right) = {{ view_factor }}$$
  ---
  The flat ends do not see themselves, so
  $F_{13} = F_{23} = 1 - F_{12} = {{ wall_view }}$. Each end has the area $A = \pi \times {{ diameter|si }}^2/4 = {{ area }}$ and a surface resistance
  $(1 - \varepsilon)/(\varepsilon A)$:

  $$R_1 = \frac{1 - {{ hot_emissivity }} }{ {{ hot_emissivity }} \times {{ area|si }} } = {{ hot_resistance }}, \qquad R_2 = \frac{1 - {{ cold_emissivity }} }{ {{ cold_emissivity }} \times {{ area|si }} } = {{ cold_resistance }}$$

  The insulated wall reradiates all that it receives. Between $J_1$ and $J_2$ the direct path is in parallel with that by way of the wall, which has two equal resistances in series:

  $$R_s = \frac{1}{A(F_{12} + F_{13}/2)} = \frac{1}{ {{ area|si }} \times ({{ view_factor }} + {{ wall_view }}/2)} = {{ space_resistance }}$$

  The total is $R = R_1 + R_s + R_2 = {{ hot_resistance|num }} + {{ space_resistance|num }} + {{ cold_resistance|num }} = {{ resistance }}$.
  ---
  From $E_b = \sigma T^4$, $E_{b1} = 5.67 \times 10^{-8} \times {{ hot|si }}^4\ \mathrm{W/m^2} = {{ hot_emission }}$ and
  $E_{b2} = 5.67 \times 10^{-8} \times {{ cold|si }}^4\ \mathrm{W/m^2} = {{ cold_emission }}$.

  $$Q = \frac{E_{b1} - E_{b2} }{R} = \frac{ {{ hot_emission|num }} - {{ cold_emission|num }} }{ {{ resistance|num }} } = {{ heat }}$$
  ---
  Each radiosity differs from the black-body emissive power by the drop across the surface resistance:

  $$J_1 = E_{b1} - QR_1 = {{ hot_emission|num }} - {{ heat|num }} \times {{ hot_resistance|num }} = {{ hot_radiosity }}$$
  ---
  The same heat flows into the roof:

  $$J_2 = E_{b2} + QR_2 = {{ cold_emission|num }} + {{ heat|num }} \times {{ cold_resistance|num }} = {{ cold_radiosity }}$$
  ---
  The wall's node lies midway between these, and $\sigma T_3^4 = J_3$ whatever its emissivity:

  $$T_3 = \left(\frac{({{ hot_radiosity|num }} + {{ cold_radiosity|num }}) \times 10^3}{2 \times 5.67 \times 10^{-8} }\right)^{1/4} = {{ wall_temperature }}$$
  ---
  A black wall at {{ cooled_wall }} fixes $J_3 = \sigma T_3^4 = {{ cooled_emission }}$. The floor has
  $J_1 = \varepsilon_1 E_{b1} + (1 - \varepsilon_1)(F_{12}J_2 + F_{13}J_3)$, and the roof likewise. In kW/m²,

  $$J_1 = {{ hot_emissivity }} \times {{ hot_emission|num }} + (1 - {{ hot_emissivity }})({{ view_factor }}\,J_2 + {{ wall_view }} \times {{ cooled_emission|num }}) = {{ hot_source|num }} + {{ hot_coupling }}\,J_2$$

  $$J_2 = {{ cold_emissivity }} \times {{ cold_emission|num }} + (1 - {{ cold_emissivity }})({{ view_factor }}\,J_1 + {{ wall_view }} \times {{ cooled_emission|num }}) = {{ cold_source|num }} + {{ cold_coupling }}\,J_1$$

  Substituting the second equation in the first gives $J_1 = {{ cooled_radiosity|to('kW/m^2', 5) }}$, and

  $$Q = \frac{E_{b1} - J_1}{R_1} = \frac{ {{ hot_emission|num('kW/m^2', 5) }} - {{ cooled_radiosity|num('kW/m^2', 5) }} }{ {{ hot_resistance|num }} } = {{ cooled_heat }}$$
solution_figure: heat.enclosures.network
examples:
  - source: The view factor by quadrature over the two discs, and the three radiosity equations solved as a matrix with numpy.
    givens: {diameter: 1.2 m, height: 0.9 m, hot: 1100 K, cold: 500 K, hot_emissivity: 0.8, cold_emissivity: 0.5, cooled_wall: 350 K}
    answers: {view_factor: 0.25, resistance: 2.51995 m^-2, heat: 31.5366 kW, hot_radiosity: 76.0434 kW/m^2, cold_radiosity: 31.4282 kW/m^2, wall_temperature: 986.666 K, cooled_heat: 72.1632 kW}
