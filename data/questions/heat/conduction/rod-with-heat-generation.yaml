title: Greatest temperature in a rod that generates heat
exams: [gate, ese]
difficulty: medium
level: multi-step
family: generating-rod
givens:
  diameter: {of: [20, 24, 25, 30], unit: mm}
  generation: {from: 20, to: 50, step: 5, unit: MW/m^3}
  conductivity: {of: [15, 20, 25, 30], unit: W/(m·K)}
  film: {of: [2500, 3000, 4000, 5000], unit: W/(m^2·K)}
  coolant_temperature: {from: 60, to: 120, step: 10, unit: °C}
solver: heat.conduction.generating_rod
text: >
  Heat is generated uniformly at {{ generation }} in a long, solid fuel rod of diameter
  {{ diameter }} and conductivity {{ conductivity }}. A pressurised coolant at
  {{ coolant_temperature }} flows past it with a heat transfer coefficient of {{ film }}. The rod has
  no cladding and is in a steady state.
ask:
  surface_temperature:
    prompt: The temperature of the rod's surface
    unit: °C
    decimals: 1
    options_between: [coolant_temperature, 10 * surface_temperature]
  axis_temperature:
    prompt: The maximum temperature in the rod
    unit: °C
    decimals: 1
    options_between: [coolant_temperature, 10 * axis_temperature]
    follows: surface_temperature + generation * diameter^2 / (16 * conductivity)
    slips:
      - value: surface_temperature
        why: That is the surface temperature; the axis is hotter.
      - value: coolant_temperature + inner_drop
        why: This takes the surface at the coolant temperature; it is hotter by the drop across the film.
      - value: surface_temperature + 2 * inner_drop
        why: The rise inside is $\dot q L^2/2k$ for a plane wall, but $\dot q R^2/4k$ for a cylinder.
      - value: axis_temperature + film_drop
        why: The drop across the film is $\dot q L/h$ for a plane wall, but $\dot q R/2h$ for a cylinder.
      - with: {diameter: 2 * diameter}
        why: The formulas take the radius, not the diameter.
      - value: coolant_temperature + (film_drop + inner_drop) * 2 / 3
        why: The divisors $3h$ and $6k$ are those of a sphere; a cylinder has $2h$ and $4k$.
parts:
  - Determine the surface temperature of the rod and the maximum temperature in it.
solution: |
  All the heat generated leaves through the surface: $\dot q\,\pi R^2 = 2\pi Rh(T_s - T_\infty)$. With
  $R = {{ radius|to('m') }}$,

  $$T_s = T_\infty + \frac{\dot q R}{2h} = {{ coolant_temperature|num }} + \frac{ {{ generation|num }} \times 10^6 \times {{ radius|si }} }{2 \times {{ film|si }} } = {{ surface_temperature }}$$
  ---
  The heat generated within a radius $r$ is conducted across it: $\dot q\,\pi r^2 = -2\pi rk\,dT/dr$. Integrating from the
  axis, where the temperature is maximum, to the surface,

  $$T_0 = T_s + \frac{\dot q R^2}{4k} = {{ surface_temperature|num }} + \frac{ {{ generation|num }} \times 10^6 \times {{ radius|si }}^2}{4 \times {{ conductivity|si }} } = {{ axis_temperature }}$$
examples:
  - source: The radial heat equation, integrated with solve_bvp of scipy.
    givens: {diameter: 30 mm, generation: 40 MW/m^3, conductivity: 20 W/(m·K), film: 3000 W/(m^2·K), coolant_temperature: 80 °C}
    answers: {surface_temperature: 180 °C, axis_temperature: 292.5 °C}
