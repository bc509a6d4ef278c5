title: Boiling coefficient from the rate of evaporation
exams: [gate, ese, ssc, rpsc]
difficulty: medium
level: multi-step
givens:
  diameter: {from: 150, to: 300, step: 25, unit: mm}
  surface: {from: 110, to: 114, step: 1, unit: °C}
  flux: {from: 150, to: 350, step: 25, unit: kW/m^2}
  latent: 2257 kJ/kg
  rate: {formula: flux * pi * diameter^2 / 4 / latent, step: 0.5, unit: kg/h}
let:
  heat: {formula: rate * latent, unit: W}
  film: {formula: heat / (pi * diameter^2 / 4 * (surface - 100 °C)), unit: kW/(m^2·K)}
text: |
  Water at 100 °C (latent heat {{ latent }}) boils away at {{ rate }} from a pan whose flat base, {{ diameter }} in
  diameter, is at {{ surface }}. Neglect all other heat flows.
ask:
  film:
    prompt: The boiling heat transfer coefficient
    unit: kW/(m^2·K)
    decimals: 1
    slips:
      - value: film / 2
        why: Both faces of the base were counted; only the upper face is in contact with the water.
      - value: film * (surface - 100 °C) / (surface - 0 °C)
        why: The driving difference is the excess over saturation, not the surface temperature.
      - value: film / 4
        why: The area is $\pi D^2/4$, not $\pi D^2$.
      - value: film * 2
        why: The whole excess over saturation drives the boiling, not half of it.
      - value: film * 3.6
        why: The hourly rate was divided by 1000; it must be divided by 3600 to give kg/s.
solution: |
  All the heat supplied goes into evaporation. With 3600 s in an hour,

  $$Q = \dot m h_{fg} = \frac{ {{ rate|num }} }{3600} \times {{ latent|si }} = {{ heat }}$$
  ---
  The boiling coefficient is based on the excess of the surface temperature over saturation:

  $$h = \frac{Q}{(\pi/4)D^2(T_s - T_{sat})} = \frac{ {{ heat|si }} }{(\pi/4) \times {{ diameter|si }}^2\,({{ surface|num }} - 100)}\ \mathrm{W/(m^2 \cdot K)} = {{ film }}$$
examples:
  - source: The heat from CoolProp's enthalpies of saturated water and steam.
    givens: {diameter: 175 mm, surface: 112 °C, flux: 200 kW/m^2, rate: 7.5 kg/h}
    answers: {film: 16.2865 kW/(m^2·K)}
