title: Film condensation on upright and horizontal tubes
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: film-condensation
forms: [long]
givens:
  state:
    rows:
      - {saturation: 100 °C, wall: 90 °C, density: 962 kg/m^3, viscosity: 0.000297 Pa·s, conductivity: 0.675 W/(m·K), latent_heat: 2256 kJ/kg}
      - {saturation: 100 °C, wall: 80 °C, density: 965 kg/m^3, viscosity: 0.000314 Pa·s, conductivity: 0.673 W/(m·K), latent_heat: 2256 kJ/kg}
      - {saturation: 80 °C, wall: 70 °C, density: 975 kg/m^3, viscosity: 0.000377 Pa·s, conductivity: 0.664 W/(m·K), latent_heat: 2308 kJ/kg}
      - {saturation: 80 °C, wall: 60 °C, density: 978 kg/m^3, viscosity: 0.000404 Pa·s, conductivity: 0.660 W/(m·K), latent_heat: 2308 kJ/kg}
      - {saturation: 60 °C, wall: 50 °C, density: 986 kg/m^3, viscosity: 0.000504 Pa·s, conductivity: 0.646 W/(m·K), latent_heat: 2358 kJ/kg}
      - {saturation: 60 °C, wall: 40 °C, density: 988 kg/m^3, viscosity: 0.000546 Pa·s, conductivity: 0.641 W/(m·K), latent_heat: 2358 kJ/kg}
  diameter: {of: [25, 32, 40, 50], unit: mm}
  length: {of: [0.5, 0.6, 0.75, 0.8, 1, 1.2], unit: m}
  tubes: {of: [4, 5, 6, 8, 10], exact: true}
solver: heat.film_condensation.condensing_tubes
figure: heat.film_condensation.upright_tube
text: |
  Stagnant, dry saturated steam at {{ saturation }} condenses on the outside of a vertical tube, {{ diameter }} in diameter
  and {{ length }} long, whose surface is held at {{ wall }}. Take $h_{fg} = {{ latent_heat }}$ and
  $g = 9.81\ \mathrm{m/s^2}$, and for the condensate $\rho = {{ density }}$, $\mu = {{ viscosity }}$ and $k = {{ conductivity }}$.

  Use Nusselt's theory of a thin laminar film, neglecting ripples, the density of the vapour and the subcooling of the
  liquid. For a vertical tier of $N$ horizontal tubes, the mean coefficient is

  $$h_N = 0.725\left[\frac{g\rho^2 k^3 h_{fg} }{\mu\,\Delta T\,ND}\right]^{1/4}$$
ask:
  thickness: {prompt: The thickness of the film at the bottom of the tube, unit: mm, decimals: 4, marks: 3}
  mean_coefficient:
    prompt: The mean heat transfer coefficient over the tube
    unit: W/(m^2·K)
    decimals: 0
    marks: 3
    follows: 4 / 3 * conductivity / thickness
    slips:
      - {value: local_coefficient, why: 'That is the local coefficient at the bottom, where the film is thickest.'}
      - {value: 2 * local_coefficient, why: 'The local coefficient goes as $x^{-1/4}$, so its mean is 4/3 of the end value, not twice it.'}
      - {value: 3 / 4 * local_coefficient, why: 'The film is thinner higher up, so the mean is 4/3 of the end value, not 3/4.'}
  heat: {prompt: The rate of heat transfer to the tube, unit: kW, decimals: 2, follows: mean_coefficient * pi * diameter * length * drop}
  condensate: {prompt: The rate of condensation on the tube, unit: kg/h, decimals: 2, follows: heat / latent_heat}
  reynolds:
    prompt: The Reynolds number of the film at the bottom, based on its hydraulic diameter,
    decimals: 1
    marks: 3
    follows: 4 * condensate / (pi * diameter * viscosity)
    slips:
      - {value: reynolds / 4, why: The hydraulic diameter of a film is four times its thickness.}
  surface_speed:
    prompt: The velocity of the film's free surface at the bottom
    unit: m/s
    decimals: 3
    marks: 3
    follows: density * g * thickness^2 / (2 * viscosity)
    slips:
      - {value: 2 / 3 * surface_speed, why: That is the mean velocity of the film.}
  tier_condensate:
    prompt: The total rate of condensation on {{ tubes }} such tubes laid horizontally, one above another,
    unit: kg/h
    decimals: 1
    marks: 4
    slips:
      - {value: tier_condensate * tubes^0.25, why: 'Condensate falls on the lower tubes and thickens their films, so $ND$ takes the place of $D$.'}
      - {value: tier_condensate / tubes, why: That is the mean for one tube.}
parts:
  - prompt: Derive an expression for the thickness of the film at a distance $x$ from the top of the tube.
    points:
      - each: 2
        of:
          - {text: 'Weight balances viscous shear, so the flow per unit width is $\rho^2 g\delta^3/(3\mu)$.', terms: [weight | gravity, shear]}
          - {text: 'The latent heat released is conducted across the film, $h_{fg}\,d\Gamma = k\,\Delta T\,dx/\delta$.', terms: [latent, conducted | conduction]}
          - {text: 'Integration from $\delta = 0$ at the top gives $\delta^4 = 4\mu k\,\Delta T\,x/(g\rho^2 h_{fg})$.', terms: [integrating | integration | integrate]}
    answer: |
      At a distance $y$ from the wall, in a film of thickness $\delta$, viscous shear balances the weight of the liquid
      beyond $y$, so $\mu\,du/dy = \rho g(\delta - y)$. With $u = 0$ at the wall, the velocity and the mass flow rate per
      unit width are

      $$u = \frac{\rho g}{\mu}\left(\delta y - \frac{y^2}{2}\right), \qquad \Gamma = \int_0^\delta \rho u\,dy = \frac{\rho^2 g\delta^3}{3\mu}$$

      Over a height $dx$ the flow grows by $d\Gamma = \rho^2 g\delta^2\,d\delta/\mu$. The latent heat so released is
      conducted across the film, in which the temperature falls by $\Delta T$:

      $$h_{fg}\,d\Gamma = \frac{k\,\Delta T}{\delta}\,dx, \qquad \delta^3\,d\delta = \frac{\mu k\,\Delta T}{g\rho^2 h_{fg} }\,dx$$

      Integrating from $\delta = 0$ at $x = 0$ gives

      $$\delta = \left[\frac{4\mu k\,\Delta T\,x}{g\rho^2 h_{fg} }\right]^{1/4}$$
  - prompt: Calculate the film thickness at the bottom, the mean heat transfer coefficient and the rate of condensation.
    asks: [thickness, mean_coefficient, heat, condensate]
  - prompt: Check from its Reynolds number, based on the hydraulic diameter, that the film is not turbulent. Determine its maximum velocity.
    asks: [reynolds, surface_speed]
  - prompt: Estimate the total rate of condensation on {{ tubes }} such tubes laid horizontally, one above another.
    asks: [tier_condensate]
solution: |
  The temperature falls by $\Delta T = {{ drop|to('K') }}$ across the film. At the bottom $x = L$, and Nusselt's theory gives

  $$\delta = \left[\frac{4\mu k\,\Delta T\,L}{g\rho^2 h_{fg} }\right]^{1/4} = \left[\frac{4 \times {{ viscosity|si }} \times {{ conductivity|si }} \times {{ drop|si }} \times {{ length|si }} }{9.81 \times {{ density|si }}^2 \times {{ latent_heat|num }} \times 10^3}\right]^{1/4}\ \text{m} = {{ thickness }}$$
  ---
  Heat crosses the film by conduction, so the local coefficient there is $h_L = k/\delta = {{ conductivity|si }}/({{ thickness|num }} \times 10^{-3}) = {{ local_coefficient }}$. It varies
  as $x^{-1/4}$, and its mean over the length is

  $$\bar h = \tfrac{4}{3}h_L = \tfrac{4}{3} \times {{ local_coefficient|si }} = {{ mean_coefficient }}$$
  ---
  Newton's law of cooling, over the whole surface, gives

  $$Q = \bar h\,\pi D L\,\Delta T = {{ mean_coefficient|si }} \times \pi \times {{ diameter|si }} \times {{ length|si }} \times {{ drop|si }}\ \text{W} = {{ heat }}$$
  ---
  Each kilogram that condenses gives up its latent heat:

  $$\dot m = \frac{Q}{h_{fg} } = \frac{ {{ heat|num }} }{ {{ latent_heat|num }} } = {{ condensate|to('kg/s') }} = {{ condensate }}$$
  ---
  The hydraulic diameter of the film is $4\delta$, so

  $$\mathrm{Re} = \frac{4\dot m}{\pi D\mu} = \frac{4 \times {{ condensate|si }} }{\pi \times {{ diameter|si }} \times {{ viscosity|si }} } = {{ reynolds }}$$

  This is below 1800, so the film is not turbulent.
  ---
  The velocity in the film is
  $u = (\rho g/\mu)(\delta y - y^2/2)$ at a distance $y$ from the wall. It is maximum at the free surface, $y = \delta$:

  $$u = \frac{\rho g\delta^2}{2\mu} = \frac{ {{ density|si }} \times 9.81 \times ({{ thickness|num }} \times 10^{-3})^2}{2 \times {{ viscosity|si }} } = {{ surface_speed }}$$
  ---
  For the horizontal tubes,

  $$h_N = 0.725\left[\frac{9.81 \times {{ density|si }}^2 \times {{ conductivity|si }}^3 \times {{ latent_heat|num }} \times 10^3}{ {{ viscosity|si }} \times {{ drop|si }} \times {{ tubes }} \times {{ diameter|si }} }\right]^{1/4} = {{ tier_coefficient }}$$

  The $N$ tubes condense $\dot m = h_N N\pi DL\,\Delta T/h_{fg}$:

  $$\dot m = \frac{ {{ tier_coefficient|si }} \times {{ tubes }} \times \pi \times {{ diameter|si }} \times {{ length|si }} \times {{ drop|si }} }{ {{ latent_heat|num }} \times 10^3}\ \text{kg/s} = {{ tier_condensate }}$$
examples:
  - source: Nusselt_laminar of the ht library, with the film's thickness and speed worked back from its flow, and the tier from one tube's Nusselt number. The properties are CoolProp's.
    givens: {saturation: 100 °C, wall: 90 °C, density: 962 kg/m^3, viscosity: 0.000297 Pa·s, conductivity: 0.675 W/(m·K), latent_heat: 2256 kJ/kg, diameter: 40 mm, length: 1 m, tubes: 6}
    answers: {thickness: 0.140662 mm, mean_coefficient: 6397.57 W/(m^2·K), heat: 8.03942 kW, condensate: 12.8289 kg/h, reynolds: 381.926, surface_speed: 0.31435 m/s, tier_condensate: 84.5742 kg/h}
