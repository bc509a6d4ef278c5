title: Height at which free convection turns turbulent
exams: [gate, ese]
difficulty: medium
level: direct
family: vertical-plate-correlation
givens:
  film:
    rows:
      - {mean: 320 K, nu: 0.0000177 m^2/s}
      - {mean: 330 K, nu: 0.0000187 m^2/s}
      - {mean: 340 K, nu: 0.0000197 m^2/s}
  air: {from: 285, to: 305, step: 1, unit: K}
  wall: {formula: 2 * mean - air, unit: K}
  prandtl: 0.7
  limit: {of: [0.5, 1, 2, 3]}
let:
  beta: {formula: 2 / (wall + air), unit: 1/K}
  height: {formula: cbrt(limit * 10^9 * nu^2 / (g * beta * (wall - air) * prandtl)), unit: m}
text: |
  A tall vertical wall at {{ wall }} faces still air at {{ air }}. At the film temperature the air, an ideal gas, has
  $\nu = {{ nu }}$ and $\mathrm{Pr} = {{ prandtl }}$. Take transition at a local Rayleigh number of
  ${{ limit }} \times 10^9$, and $g = 9.81\ \mathrm{m/s^2}$.
ask:
  height:
    prompt: The height above the lower edge at which transition occurs
    unit: m
    decimals: 3
    slips:
      - with: {prandtl: 1}
        why: 'This leaves out the Prandtl number; $\mathrm{Ra} = \mathrm{Gr}\,\mathrm{Pr}$.'
      - with: {prandtl: prandtl^2}
        why: The Prandtl number multiplies the Grashof number only once.
      - value: height * cbrt(1 - 273.15 K * beta)
        why: This takes $\beta = 1/T_f$ with $T_f$ in °C; the absolute temperature is needed.
      - value: height * cbrt(2)
        why: This uses the difference between the film and the air; Gr takes the whole difference between the wall and the air.
solution: |
  The expansion coefficient of an ideal gas is the reciprocal of the film temperature, the mean of those of the wall and the air:
  $\beta = 1/T_f = 2/({{ wall|si }} + {{ air|si }}) = {{ beta }}$.
  ---
  Since $\mathrm{Ra} = g\beta\,\Delta T\,x^3\,\mathrm{Pr}/\nu^2$,

  $$x = \left[\frac{\mathrm{Ra}\,\nu^2}{g\beta\,\Delta T\,\mathrm{Pr} }\right]^{1/3} = \left[\frac{ {{ limit }} \times 10^9 \times {{ nu|si }}^2}{9.81 \times {{ beta|si }}\,({{ wall|si }} - {{ air|si }}) \times {{ prandtl }} }\right]^{1/3} = {{ height }}$$
examples:
  - source: The fluids library's Grashof number solved for the height by brentq; the viscosities agree with CoolProp.
    givens: {mean: 330 K, nu: 0.0000187 m^2/s, air: 299 K, wall: 361 K, limit: 3}
    answers: {height: 0.933475 m}
