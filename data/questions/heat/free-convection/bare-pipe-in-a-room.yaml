title: Convection and radiation from a bare steam pipe
exams: [ese, rpsc]
difficulty: hard
level: multi-step
givens:
  diameter: {from: 80, to: 200, step: 20, unit: mm}
  length: {from: 10, to: 30, step: 5, unit: m}
  air: {from: 295, to: 305, step: 5, unit: K}
  wall: {formula: 720 K - air, unit: K}
  emissivity: {of: [0.7, 0.8, 0.9]}
  nu: 0.0000218 m^2/s
  conductivity: 0.0307 W/(m·K)
  prandtl: 0.7
  latent: 2120 kJ/kg
let:
  rayleigh: g * 2 / (wall + air) * (wall - air) * diameter^3 * prandtl / nu^2
  film: {formula: 0.53 * rayleigh^0.25 * conductivity / diameter, unit: W/(m^2·K)}
  area: {formula: pi * diameter * length, unit: m^2}
  convected: {formula: film * area * (wall - air), unit: W}
  radiated: {formula: emissivity * 0.0000000567 W/(m^2·K^4) * area * (wall^4 - air^4), unit: W}
  condensed: {formula: (convected + radiated) / latent, unit: kg/h}
  saving: {formula: radiated * (1 - 0.3 / emissivity) / (convected + radiated), unit: '%'}
forms: [long]
text: |
  A bare horizontal steam pipe, {{ diameter }} in diameter and {{ length }} long, has a surface at {{ wall }} with an
  emissivity of {{ emissivity }}. The still air and the walls of the large room are at {{ air }}. At the film
  temperature, air has $\nu = {{ nu }}$, $k = {{ conductivity }}$ and $\mathrm{Pr} = {{ prandtl }}$. Take
  $\mathrm{Nu} = 0.53\,\mathrm{Ra}^{1/4}$, $g = 9.81\ \mathrm{m/s^2}$ and
  $\sigma = 5.67 \times 10^{-8}\ \mathrm{W/(m^2 \cdot K^4)}$.
ask:
  film:
    prompt: The convection coefficient
    unit: W/(m^2·K)
    decimals: 2
    marks: 5
    slips:
      - with: {prandtl: 1 / prandtl}
        why: The Rayleigh number is the Grashof number times the Prandtl number.
      - with: {diameter: length}
        why: The characteristic length of a horizontal pipe is its diameter.
      - with: {diameter: diameter / 2}
        why: The characteristic length is the diameter, not the radius.
  convected:
    prompt: The heat lost by convection
    unit: W
    decimals: 0
    marks: 2
    follows: film * (pi * diameter * length) * (wall - air)
  radiated:
    prompt: The heat lost by radiation
    unit: W
    decimals: 0
    marks: 3
  condensed:
    prompt: The rate of condensation
    unit: kg/h
    decimals: 2
    marks: 3
    follows: (convected + radiated) / latent
  saving:
    prompt: The percentage saved by the paint
    unit: '%'
    decimals: 1
    marks: 3
    follows: radiated * (1 - 0.3 / emissivity) / (convected + radiated)
parts:
  - prompt: Determine the heat lost by convection and by radiation.
    asks: [film, convected, radiated]
  - prompt: Calculate the rate at which saturated steam, of latent heat {{ latent }}, condenses in the pipe.
    asks: [condensed]
  - prompt: What percentage of the loss is saved by a paint of emissivity 0.3, at the same surface temperature?
    asks: [saving]
solution: |
  The film temperature is 360 K, and $\beta$ is its reciprocal. With $\mathrm{Ra} = g\beta\,\Delta T\,D^3\,\mathrm{Pr}/\nu^2$ and $h = \mathrm{Nu}\,k/D$,

  $$\mathrm{Ra} = \frac{9.81\,({{ wall|si }} - {{ air|si }}) \times {{ diameter|si }}^3 \times {{ prandtl }} }{360 \times {{ nu|si }}^2} = {{ rayleigh }}, \qquad h = \frac{0.53\,\mathrm{Ra}^{1/4} \times {{ conductivity|si }} }{ {{ diameter|si }} } = {{ film }}$$
  ---
  The surface is $A = \pi DL = {{ area }}$, so convection takes
  $hA\,\Delta T = {{ film|si }} \times {{ area|si }}\,({{ wall|si }} - {{ air|si }}) = {{ convected }}$.
  ---
  The room is large, so radiation takes
  $\varepsilon\sigma A(T_s^4 - T_\infty^4) = {{ emissivity }} \times 5.67 \times 10^{-8} \times {{ area|si }}\,({{ wall|si }}^4 - {{ air|si }}^4) = {{ radiated }}$.
  ---
  The latent heat supplies both losses, so the steam condenses at $({{ convected|si }} + {{ radiated|si }})/{{ latent|si }}\ \mathrm{kg/s} = {{ condensed }}$.
  ---
  The paint changes only the radiation, and saves
  ${{ radiated|si }}\,(1 - 0.3/{{ emissivity }})/({{ convected|si }} + {{ radiated|si }}) = {{ saving }}$.
examples:
  - source: The Grashof number from the fluids library and the radiation from the ht library; the properties agree with CoolProp.
    givens: {diameter: 100 mm, length: 10 m, air: 295 K, wall: 425 K, emissivity: 0.9}
    answers: {film: 7.7759 W/(m^2·K), convected: 3175.73 W, radiated: 4016.49 W, condensed: 12.2132 kg/h, saving: 37.2299 %}
