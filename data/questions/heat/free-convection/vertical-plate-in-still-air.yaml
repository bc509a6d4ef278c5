title: Heat lost by a vertical plate in still air
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: vertical-plate-correlation
givens:
  air:  # At 1 atm, from CoolProp.
    rows:
      - {film_temperature: 40 °C, conductivity: 0.0274 W/(m·K), viscosity: 17.0e-6 m^2/s, prandtl: 0.705}
      - {film_temperature: 50 °C, conductivity: 0.0281 W/(m·K), viscosity: 18.0e-6 m^2/s, prandtl: 0.704}
      - {film_temperature: 60 °C, conductivity: 0.0288 W/(m·K), viscosity: 19.0e-6 m^2/s, prandtl: 0.703}
      - {film_temperature: 70 °C, conductivity: 0.0295 W/(m·K), viscosity: 20.0e-6 m^2/s, prandtl: 0.702}
  air_temperature: {of: [20, 24, 25, 30], unit: °C}
  plate_temperature: {formula: film_temperature + (film_temperature - air_temperature), step: 1, unit: °C}
  height: {from: 0.25, to: 0.5, step: 0.05, unit: m}
  width: {of: [0.6, 0.8, 1, 1.2], unit: m}
solver: heat.free_convection.vertical_plate
text: >
  A thin plate, {{ height }} high and {{ width }} wide, hangs vertically in still air at
  {{ air_temperature }}. Both faces are kept at {{ plate_temperature }}. At the film temperature [[long: of {{ film_temperature }}]], air is an ideal gas with $k = {{ conductivity }}$, $\nu = {{ viscosity }}$ and
  $\mathrm{Pr} = {{ prandtl }}$. The mean Nusselt number is $0.59\,(\mathrm{Gr}\,\mathrm{Pr})^{1/4}$.
  Take $g = 9.81\ \mathrm{m/s^2}$.
ask:
  nusselt:
    prompt: The mean Nusselt number
    decimals: 1
    marks: 4
  film:
    prompt: The mean heat transfer coefficient
    unit: W/(m^2·K)
    decimals: 2
    follows: nusselt * conductivity / height
  heat:
    prompt: The total rate of heat loss by convection from the two faces
    unit: W
    decimals: 1
    follows: 2 * film * height * width * (plate_temperature - air_temperature)
    slips:
      - value: heat / 0.59
        why: This leaves out the constant 0.59 of the correlation.
      - value: heat * 2^(-1.25)
        why: This uses the difference between the film temperature and the air; $\Delta T$ is that between the plate and the air.
      - value: heat / 2
        why: That is the loss from one face.
      - value: heat * (mean_temperature / (mean_temperature - 273.15 K))^0.25
        why: In $\beta = 1/T_f$ the film temperature must be in kelvins.
      - value: heat * (height / width)^0.25
        why: The boundary layer grows up the plate, so the length in Gr and Nu is the height, not the width.
      - value: heat / prandtl^0.25
        why: The correlation takes the product of Gr and Pr, not Gr alone.
parts:
  - Estimate the mean heat transfer coefficient and the total rate of heat loss by convection.
solution: |
  Buoyancy drives the flow. For an ideal gas $\beta = 1/T_f$, where the film temperature is the mean of those of the
  plate and the air: $T_f = ({{ plate_temperature|num }} + {{ air_temperature|num }})/2 + 273.15 = {{ mean_temperature|to('K', 5) }}$. The characteristic length is
  the height, and $\Delta T = {{ plate_temperature|num }} - {{ air_temperature|num }} = {{ excess }}$.

  $$\mathrm{Gr}\,\mathrm{Pr} = \frac{g\,\Delta T\,H^3\,\mathrm{Pr}}{T_f\,\nu^2} = \frac{9.81 \times {{ excess|si }} \times {{ height|si }}^3 \times {{ prandtl }} }{ {{ mean_temperature|num('K', 5) }} \times ({{ viscosity|si }})^2} = {{ rayleigh }}$$

  $$\mathrm{Nu} = 0.59 \times ({{ rayleigh }})^{1/4} = {{ nusselt }}$$
  ---
  The Nusselt number is also based on the height:

  $$h = \frac{\mathrm{Nu}\,k}{H} = \frac{ {{ nusselt }} \times {{ conductivity|si }} }{ {{ height|si }} } = {{ film }}$$
  ---
  Each of the two faces has the area $HW$:

  $$Q = 2hHW\,\Delta T = 2 \times {{ film|si }} \times {{ height|si }} \times {{ width|si }} \times {{ excess|si }} = {{ heat }}$$
examples:
  - source: Grashof, Rayleigh and Nusselt of the fluids library, with the stated correlation.
    givens: {height: 0.4 m, width: 0.8 m, plate_temperature: 70 °C, air_temperature: 30 °C, conductivity: 0.0281 W/(m·K), viscosity: 18.0e-6 m^2/s, prandtl: 0.704}
    answers: {nusselt: 67.257, film: 4.7248 W/(m^2·K), heat: 120.95 W}
