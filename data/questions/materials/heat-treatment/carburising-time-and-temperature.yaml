title: Time and temperature for a carburised case
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: case-depth
forms: [long]
givens:
  part: {of: [gear, camshaft, roller]}
  core_carbon: {of: [0.12, 0.15, 0.18, 0.2], unit: '%'}
  surface_carbon: {of: [0.9, 1, 1.1], unit: '%'}
  case_carbon: {of: [0.35, 0.4, 0.45], unit: '%'}
  depth: {of: [0.5, 0.6, 0.7, 0.8, 0.9], unit: mm}
  deepening: {of: [1.2, 1.3, 1.4]}
  deeper: {formula: deepening * depth, step: 0.05, unit: mm}
  temperature: {from: 900, to: 950, step: 10, unit: °C, exact: true}
  frequency_factor: 23 mm^2/s
  activation_energy: {of: [148], unit: kJ/mol, exact: true}
  density: 7800 kg/m^3
  table_z: {of: [[0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]], exact: true}
  table_erf: {of: [[0.3286, 0.4284, 0.5205, 0.6039, 0.6778, 0.7421, 0.7969, 0.8427]], exact: true}
solver: materials.diffusion.carburising
let:
  half_argument: argument / 2
  z_below: floor(10 * argument) / 10
  erf_below: round_to(erf(z_below), 0.0001)
  erf_above: round_to(erf(z_below + 0.1), 0.0001)
  half_below: floor(5 * argument) / 10
  half_erf_below: round_to(erf(half_below), 0.0001)
  half_erf_above: round_to(erf(half_below + 0.1), 0.0001)
  excess: {formula: surface_carbon - core_carbon, unit: '%'}
  spread: {formula: sqrt(diffusivity * time), unit: mm}
# Near 0.62, erf z equals z, and the key would be met without the table.
require: [time < 16 h, hotter < 1020 °C, argument > 1.03 * case_erf]
solution_figure: materials.diffusion.carbon_profile
text: |
  A {{ part }} of steel with {{ core_carbon }} carbon is gas-carburised at {{ temperature }}. The atmosphere holds its surface at {{ surface_carbon }} carbon
  from the start. The case depth, at which the carbon is {{ case_carbon }}, is to be {{ depth }}. Percentages are by mass.

  Treat the steel as a semi-infinite solid of density {{ density }}. The diffusion coefficient of carbon in it depends only on temperature, with
  $D_0 = {{ frequency_factor }}$ and an activation energy of {{ activation_energy }}. Take $R = 8.314\ \mathrm{J/(mol \cdot K)}$ and
  $\int_0^\infty (1 - \erf z)\,dz = 1/\sqrt{\pi}$, and interpolate linearly in the table.

  | $z$ |{% for z in table_z %} {{ z }} |{% endfor %}
  |---|---|---|---|---|---|---|---|---|
  | $\erf z$ |{% for each in table_erf %} {{ each }} |{% endfor %}
ask:
  diffusivity:
    prompt: The diffusion coefficient at the furnace temperature
    unit: mm^2/h
    decimals: 4
    marks: 3
  argument:
    prompt: The value of $z = x/(2\sqrt{Dt})$ at the case depth when the treatment ends
    decimals: 3
    marks: 3
    slips: [{value: case_erf, why: 'That is $\erf z$; the table must still be read backwards for $z$.'}]
  time:
    prompt: The carburising time
    unit: h
    decimals: 2
    marks: 3
    follows: (depth / (2 * argument))^2 / diffusivity
    slips:
      - value: 4 * time
        why: The 2 in $x/(2\sqrt{Dt})$ was left out.
      - value: 2 * time
        why: The 2 in $x/(2\sqrt{Dt})$ must be squared with the rest.
      - value: time * (argument / case_erf)^2
        why: The ratio of the concentrations is $\erf z$, not $z$ itself.
  midway_carbon:
    prompt: The carbon content at half the case depth when the treatment ends
    unit: '%'
    decimals: 3
    marks: 3
    # The table's interpolation at half the argument, written so that it holds beyond the table too.
    follows: >
      surface_carbon - (surface_carbon - core_carbon) * (
      (1 - (5 * argument) % 1) * round_to(erf(floor(5 * argument) / 10), 0.0001)
      + ((5 * argument) % 1) * round_to(erf(floor(5 * argument + 1) / 10), 0.0001))
  uptake:
    prompt: The mass of carbon taken up per unit area of the surface
    unit: g/m^2
    decimals: 1
    marks: 3
    follows: 2 * density * (surface_carbon - core_carbon) * sqrt(diffusivity * time / pi)
  deeper_time:
    prompt: The total time for a case depth of {{ deeper }} at the same temperature
    unit: h
    decimals: 2
    follows: time * (deeper / depth)^2
    slips: [{value: time * deeper / depth, why: The time goes as the square of the depth.}]
  hotter:
    prompt: The furnace temperature that would give a case depth of {{ deeper }} in the time first found
    unit: °C
    decimals: 0
    tolerance: 2
    marks: 3
    follows: 1 / (1 / temperature - ln(deeper_time / time) * 8.314 J / (1 mol * 1 K) / activation_energy)
parts:
  - prompt: Determine the diffusion coefficient and the time required for carburising.
    asks: [diffusivity, argument, time]
  - prompt: Sketch the carbon profile at the end of the treatment. Calculate the carbon content at half the case depth, and the mass of carbon absorbed per unit area.
    asks: [midway_carbon, uptake]
    points:
      - sketch: true
        of:
          - Carbon falling from the surface value towards that of the core, with the case depth marked.
  - prompt: The case depth is to be increased to {{ deeper }}. What total time is needed at the same temperature, and what temperature would give it in the original time?
    asks: [deeper_time, hotter]
solution: |
  **Diffusion coefficient.** With the activation energy $Q$ in J/mol and $T = {{ temperature|to('K', 6) }}$,

  $$D = D_0 e^{-Q/RT} = {{ frequency_factor|num }}\exp\left(-\frac{ {{ activation_energy|si }} }{8.314 \times {{ temperature|num('K', 6) }} }\right) = {{ diffusivity|to('mm^2/s') }} = {{ diffusivity }}$$
  ---
  **Time.** Let $C_s$, $C_0$ and $C_x$ be the carbon contents at the surface, in the core and at the depth $x$. With $z = x/(2\sqrt{Dt})$, the solution of Fick's second law is

  $$\erf z = \frac{C_s - C_x}{C_s - C_0} = \frac{ {{ surface_carbon|num }} - {{ case_carbon|num }} }{ {{ surface_carbon|num }} - {{ core_carbon|num }} } = {{ case_erf }}$$

  Interpolating in the table,

  $$z = {{ z_below }} + 0.1 \times \frac{ {{ case_erf }} - {{ erf_below }} }{ {{ erf_above }} - {{ erf_below }} } = {{ argument }}$$

  Then

  $$\sqrt{Dt} = \frac{x}{2z} = \frac{ {{ depth|num }} }{2 \times {{ argument }} } = {{ spread }}, \qquad t = \frac{ {{ spread|num }}^2 }{ {{ diffusivity|num }} } = {{ time }}$$
  ---
  **At half the depth** $z$ is halved, to {{ half_argument }}. Interpolating in the table,

  $$\erf z = {{ half_erf_below }} + \frac{ {{ half_argument }} - {{ half_below }} }{0.1}({{ half_erf_above }} - {{ half_erf_below }}) = {{ midway_erf }}$$

  $$C = C_s - (C_s - C_0)\erf z = {{ surface_carbon|num }} - {{ excess|num }} \times {{ midway_erf }} = {{ midway_carbon }}$$
  ---
  **Carbon taken up.** The gain at any depth is $(C_s - C_0)(1 - \erf z)$, and $dx = 2\sqrt{Dt}\,dz$. Integrating over the depth,

  $$m = \frac{2\rho(C_s - C_0)\sqrt{Dt}}{\sqrt{\pi}} = \frac{2 \times {{ density|num }} \times {{ excess|si }} \times {{ spread|si }} }{\sqrt{\pi}}\ \mathrm{kg/m^2} = {{ uptake }}$$
  ---
  **A deeper case.** The three concentrations are unchanged, and so is $z$. So $Dt$ must grow as $x^2$. At the same temperature

  $$t_2 = t\left(\frac{x_2}{x}\right)^2 = {{ time|num }}\left(\frac{ {{ deeper|num }} }{ {{ depth|num }} }\right)^2 = {{ deeper_time }}$$
  ---
  In the original time, $D$ must rise instead, so that $D_2/D = (x_2/x)^2$. Taking logarithms of $D = D_0e^{-Q/RT}$ at the two temperatures and subtracting,

  $$\frac{1}{T_2} = \frac{1}{T} - \frac{R}{Q}\ln\frac{D_2}{D} = \frac{1}{ {{ temperature|num('K', 6) }} } - \frac{8.314}{ {{ activation_energy|si }} } \times 2\ln\frac{ {{ deeper|num }} }{ {{ depth|num }} }$$

  This gives $T_2 = {{ hotter|to('K', 5) }}$, or {{ hotter }}.
examples:
  - source: Searches on the carbon profile with scipy; the uptake by integrating the flux at the surface.
    givens: {core_carbon: 0.2 %, surface_carbon: 1 %, case_carbon: 0.4 %, depth: 0.6 mm, deeper: 0.8 mm,
      temperature: 930 °C, frequency_factor: 23 mm^2/s, activation_energy: 148 kJ/mol, density: 7800 kg/m^3}
    answers: {diffusivity: 0.031074 mm^2/h, argument: 0.81442, time: 4.3667 h, midway_carbon: 0.65197 %,
      uptake: 25.937 g/m^2, deeper_time: 7.7631 h, hotter: 978.68 °C}
