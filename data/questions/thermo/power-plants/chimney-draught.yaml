title: Chimney height for a natural draught
exams: [ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: chimney-draught
givens:
  h: {from: 14, to: 24, step: 1, unit: mm}
  T_a: {from: 295, to: 310, step: 5, unit: K}
  T_g: {from: 520, to: 620, step: 20, unit: K}
  m: {from: 16, to: 20, step: 1}
  p: 101.3 kPa
  R: 0.287 kJ/(kg·K)
  rho_w: 1000 kg/m^3
let:
  rho_a: {formula: p / (R * T_a), unit: kg/m^3}
  rho_g: {formula: (m + 1) / m * p / (R * T_g), unit: kg/m^3}
  height: {formula: rho_w * h / (rho_a - rho_g), unit: m}
text: A chimney must give a draught of {{ h }} of water (density {{ rho_w }}). The flue gas is at a mean temperature of {{
  T_g }}, and the outside air at {{ T_a }} and {{ p }}. Each kilogram of fuel uses {{ m }} kg of air. Take $R = {{ R }}$ for
  air, and the volume of the flue gas as that of the air supplied, at the same temperature.
ask:
  rho_a:
    prompt: The density of the air
    unit: kg/m^3
    decimals: 2
    marks: 3
  rho_g:
    prompt: The density of the flue gas
    unit: kg/m^3
    decimals: 3
    marks: 3
  height:
    prompt: The height of the chimney
    unit: m
    decimals: 1
    marks: 3
    follows: rho_w * h / (rho_a - rho_g)
    slips:
      - value: rho_w * h / (rho_a - p / (R * T_g))
        why: The fuel adds to the mass of the flue gas.
      - value: rho_w * h / rho_a
        why: The weight of the hot column must be subtracted.
      - value: rho_w * h / rho_g
        why: The draught depends on the difference of the densities.
      - value: rho_w * h / (rho_a + rho_g)
        why: The densities are subtracted, not added.
parts:
  - prompt: Calculate the densities of the air and the flue gas.
    asks: [rho_a, rho_g]
  - prompt: Determine the height of the chimney.
    asks: [height]
solution: |
  The density of the outside air is

  $$\rho_a = \frac{p}{R\,T_a} = \frac{ {{ p|num }} }{ {{ R|num }} \times {{ T_a|num }} } = {{ rho_a }}$$
  ---
  The flue gas also holds the mass of the fuel.

  $$\rho_g = \frac{\frac{m + 1}{m}\,p}{R\,T_g} = \frac{\frac{ {{ m }} + 1}{ {{ m }} } \times {{ p|num }} }{ {{ R|num }} \times {{ T_g|num }} } = {{ rho_g }}$$
  ---
  The draught is the difference in weight of the cold and hot columns.

  $$H = \frac{\rho_w\,h}{\rho_a - \rho_g} = \frac{ {{ rho_w|num }} \times {{ h|num('m') }} }{ {{ rho_a|num }} - {{ rho_g|num }} } = {{ height }}$$
examples:
  - source: The textbook form h = 353 H [1/Tₐ − (m + 1)/(m T_g)] mm, solved for H.
    givens: {h: 22 mm, T_a: 295 K, T_g: 580 K, m: 17}
    answers: {rho_a: 1.1966 kg/m^3, rho_g: 0.64442 kg/m^3, height: 39.841 m}
