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
  - prompt: What percentage of the total heat loss is saved by a paint of emissivity 0.3, at the same surface temperature?
    asks: [saving]
  - prompt: Explain why lagging the pipe would save much more heat than any paint.
    points:
      - each: 1
        of:
          - text: Paint leaves the convection unchanged.
            terms: [convection, unchanged | only | remains | same]
          - text: Lagging adds a conduction resistance, which lowers the surface temperature and so both losses.
            terms: [resistance, temperature]
    answer: |
      Paint reduces only the radiation. The surface stays as hot as before, so the convection is unchanged, even with
      zero emissivity. Lagging adds a large conduction resistance in series with the surface. The exposed surface then
      falls nearly to room temperature, and both losses become small. The pipe is far larger than the critical radius
      of ordinary lagging, so any thickness reduces the loss.
solution: |
  The film temperature is $({{ wall|si }} + {{ air|si }})/2 = 360$ K, and for an ideal gas $\beta = 1/360\ \mathrm{K^{-1}}$. The
  characteristic length of a horizontal pipe is its diameter:

  $$\mathrm{Ra} = \frac{g\beta\,\Delta T\,D^3\,\mathrm{Pr} }{\nu^2} = \frac{9.81\,({{ wall|si }} - {{ air|si }}) \times {{ diameter|si }}^3 \times {{ prandtl }} }{360 \times {{ nu|si }}^2} = {{ rayleigh }}$$

  $$h = \frac{\mathrm{Nu}\,k}{D} = \frac{0.53 \times ({{ rayleigh }})^{1/4} \times {{ conductivity|si }} }{ {{ diameter|si }} } = {{ film }}$$
  ---
  The surface area is $A = \pi DL = \pi \times {{ diameter|si }} \times {{ length|si }} = {{ area }}$, so the loss by convection is

  $$Q_c = hA\,\Delta T = {{ film|si }} \times {{ area|si }}\,({{ wall|si }} - {{ air|si }}) = {{ convected }}$$
  ---
  The pipe is a small body in a large enclosure, so the loss by radiation is

  $$Q_r = \varepsilon\sigma A(T_s^4 - T_\infty^4) = {{ emissivity }} \times 5.67 \times 10^{-8} \times {{ area|si }}\,({{ wall|si }}^4 - {{ air|si }}^4) = {{ radiated }}$$
  ---
  The latent heat of the condensing steam supplies both losses:

  $$\dot m = \frac{Q_c + Q_r}{h_{fg} } = \frac{ {{ convected|si }} + {{ radiated|si }} }{ {{ latent|si }} }\ \mathrm{kg/s} = {{ condensed }}$$
  ---
  The paint changes only $Q_r$, which is proportional to the emissivity. The fraction saved is

  $$\frac{Q_r(1 - 0.3/\varepsilon)}{Q_c + Q_r} = \frac{ {{ radiated|si }}\,(1 - 0.3/{{ emissivity }})}{ {{ convected|si }} + {{ radiated|si }} } = {{ saving }}$$
examples:
  - source: The Grashof number from the fluids library and the radiation from the ht library; the properties agree with CoolProp.
    givens: {diameter: 100 mm, length: 10 m, air: 295 K, wall: 425 K, emissivity: 0.9}
    answers: {film: 7.7759 W/(m^2·K), convected: 3175.73 W, radiated: 4016.49 W, condensed: 12.2132 kg/h, saving: 37.2299 %}
