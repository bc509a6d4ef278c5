title: Settling speed of a small sphere
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: direct
givens:
  diameter: {from: 1, to: 3, step: 0.25, unit: mm}
  solid: {of: [2500, 2700, 7800], unit: kg/m^3}
  liquid: {from: 860, to: 960, step: 20, unit: kg/m^3}
  viscosity: {from: 0.4, to: 1.2, step: 0.1, unit: Pa·s}
let:
  speed: {formula: (solid - liquid) * g * diameter^2 / (18 * viscosity), unit: mm/s}
  reynolds: liquid * speed * diameter / viscosity
require:
  - reynolds < 0.1
text: |
  A sphere of diameter {{ diameter }} and density {{ solid }} sinks slowly in a large tank of oil of density
  {{ liquid }} and viscosity {{ viscosity }}. Take $g = 9.81\ \mathrm{m/s^2}$.
ask:
  speed:
    prompt: Its terminal velocity
    unit: mm/s
    decimals: 2
    slips:
      - with: {liquid: 0 kg/m^3}
        why: This omits the buoyancy, which supports part of the weight.
      - value: speed * 4
        why: This substitutes the diameter for the radius in $V = 2(\rho_s - \rho)gr^2/(9\mu)$.
      - value: speed / 4
        why: This substitutes the radius for the diameter in $V = (\rho_s - \rho)gD^2/(18\mu)$.
      - value: speed / 2
        why: This takes the drag as $6\pi\mu VD$; it is $6\pi\mu Vr$, or $3\pi\mu VD$.
      - with: {liquid: -liquid}
        why: This adds the buoyancy to the weight; it acts upwards and must be subtracted.
      - value: speed / 9.81
        why: The factor $g$ has been omitted from the submerged weight.
solution: |
  A small sphere sinking slowly in a viscous oil is in creeping flow, so Stokes' law applies. At the terminal velocity the
  drag balances the weight less the buoyancy: $3\pi\mu VD = (\rho_s - \rho)g\,\pi D^3/6$. Hence

  $$V = \frac{(\rho_s - \rho)gD^2}{18\mu} = \frac{({{ solid|si }} - {{ liquid|si }}) \times 9.81 \times {{ diameter|si }}^2}{18 \times {{ viscosity|si }} }\ \mathrm{m/s} = {{ speed }}$$
examples:
  - source: The force balance with the fluids library's Stokes drag coefficient, by brentq.
    givens: {diameter: 2.75 mm, solid: 2700 kg/m^3, liquid: 940 kg/m^3, viscosity: 0.6 Pa·s}
    answers: {speed: 12.0899 mm/s}
