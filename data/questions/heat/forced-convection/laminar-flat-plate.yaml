title: Heat lost by a flat plate in laminar flow
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: plate-boundary-layer
givens:
  air:  # At 1 atm, from CoolProp.
    rows:
      - {film_temperature: 40 °C, conductivity: 0.0274 W/(m·K), viscosity: 17.0e-6 m^2/s, prandtl: 0.705}
      - {film_temperature: 50 °C, conductivity: 0.0281 W/(m·K), viscosity: 18.0e-6 m^2/s, prandtl: 0.704}
      - {film_temperature: 60 °C, conductivity: 0.0288 W/(m·K), viscosity: 19.0e-6 m^2/s, prandtl: 0.703}
      - {film_temperature: 70 °C, conductivity: 0.0295 W/(m·K), viscosity: 20.0e-6 m^2/s, prandtl: 0.702}
  air_temperature: {of: [20, 25, 30], unit: °C}
  plate_temperature: {formula: film_temperature + (film_temperature - air_temperature), step: 1, unit: °C}
  length: {of: [0.5, 0.6, 0.75, 0.8, 1], unit: m}
  width: {of: [0.25, 0.3, 0.4], unit: m}
  speed: {from: 2, to: 7, step: 1, unit: m/s}
solver: heat.forced_convection.laminar_plate
figure: heat.forced_convection.plate_in_stream
text: >
  Air at {{ air_temperature }} flows at {{ speed }} over one face of a flat plate held at
  {{ plate_temperature }}. The plate measures {{ length }} along the flow and {{ width }} across it.
  The boundary layer is laminar, and the local Nusselt number at a distance $x$ from the leading edge
  is $0.332\,\mathrm{Re}_x^{1/2}\,\mathrm{Pr}^{1/3}$. For air at the film temperature [[long: of {{ film_temperature }}]],
  $k = {{ conductivity }}$, $\nu = {{ viscosity }}$ and $\mathrm{Pr} = {{ prandtl }}$.
ask:
  local_film:
    prompt: The local heat transfer coefficient at the trailing edge
    unit: W/(m^2·K)
    decimals: 2
    marks: 3
  heat:
    prompt: The rate of convective heat loss from the face
    unit: W
    decimals: 1
    marks: 3
    follows: 2 * local_film * length * width * (plate_temperature - air_temperature)
    slips:
      - value: heat / 2
        why: That uses the local coefficient at the trailing edge; the mean is twice as great.
      - value: heat * 2 / 3
        why: A mean of 4/3 of the end value belongs to free convection; here it is twice the end value.
      - value: heat * sqrt(length / width)
        why: The length in Re and Nu is measured along the flow, not across it.
      - value: 2 * heat
        why: The air passes over one face, not both.
      - value: heat / cbrt(prandtl)
        why: The factor $\mathrm{Pr}^{1/3}$ was left out.
parts:
  - Calculate the local heat transfer coefficient at the trailing edge and the rate of heat loss from the face.
solution: |
  The correlation gives the local coefficient. At the trailing edge $x = L$, and

  $$\mathrm{Re}_L = \frac{uL}{\nu} = \frac{ {{ speed|si }} \times {{ length|si }} }{ {{ viscosity|si }} } = {{ reynolds }}$$

  $$\mathrm{Nu}_L = 0.332 \times \sqrt{ {{ reynolds }} } \times {{ prandtl }}^{1/3} = {{ local_nusselt }}$$

  $$h_L = \frac{\mathrm{Nu}_L\,k}{L} = \frac{ {{ local_nusselt }} \times {{ conductivity|si }} }{ {{ length|si }} } = {{ local_film }}$$
  ---
  The local coefficient varies as $x^{-1/2}$, so its mean over the plate is $\bar h = (1/L)\int_0^L h_x\,dx = 2h_L = 2 \times {{ local_film|si }} = {{ mean_film }}$.
  By Newton's law of cooling,

  $$Q = \bar hLW(T_s - T_\infty) = {{ mean_film|si }} \times {{ length|si }} \times {{ width|si }} \times ({{ plate_temperature|num }} - {{ air_temperature|num }}) = {{ heat }}$$
examples:
  - source: The mean Nusselt number from Nu_horizontal_plate_laminar_Baehr of the ht library; the local coefficient by differentiating its heat loss with respect to the length.
    givens: {length: 0.6 m, width: 0.4 m, speed: 4 m/s, plate_temperature: 70 °C, air_temperature: 30 °C, conductivity: 0.0281 W/(m·K), viscosity: 18.0e-6 m^2/s, prandtl: 0.704}
    answers: {local_film: 5.0507 W/(m^2·K), heat: 96.974 W}
