title: Temperature of a panel at a new power
exams: [gate, ese]
difficulty: medium
level: insight
family: vertical-plate-correlation
givens:
  power: {from: 20, to: 50, step: 5, unit: W}
  new_power: {from: 70, to: 120, step: 10, unit: W}
  surface: {from: 45, to: 65, step: 5, unit: °C}
  air: {of: [20, 25, 30], unit: °C}
let:
  rise: {formula: (surface - air) * (new_power / power)^0.8, unit: K}
  new: {formula: air + rise, unit: °C}
require:
  - new < 130 °C
  - new_power > 1.9 * power
text: |
  A small isothermal vertical panel in still air at {{ air }} reaches a steady {{ surface }} when it dissipates {{ power }}.
  Its boundary layer stays laminar. Neglect radiation and any change in the properties of the air.
ask:
  new:
    prompt: Its steady temperature when it dissipates {{ new_power }}
    unit: °C
    decimals: 1
    slips:
      - value: air + (surface - air) * new_power / power
        why: 'This keeps the coefficient constant; it rises as $\Delta T^{1/4}$.'
      - value: air + (surface - air) * (new_power / power)^1.25
        why: 'This raises the ratio of the powers to 5/4; since $Q \propto \Delta T^{5/4}$, the exponent is 4/5.'
      - value: 0 °C + rise
        why: This is the excess over the air; the air temperature must be added to it.
      - value: air + (surface - air) * (new_power / power)^0.25
        why: 'This uses the exponent 1/4, which relates $h$ to $\Delta T$; the temperature difference varies as $Q^{4/5}$.'
solution: |
  In laminar free convection $\mathrm{Nu} \propto \mathrm{Ra}^{1/4}$, so $h \propto \Delta T^{1/4}$ and
  $Q = hA\,\Delta T \propto \Delta T^{5/4}$, where $\Delta T$ is the excess of the panel over the air. Hence

  $$\Delta T_2 = \Delta T_1\left(\frac{Q_2}{Q_1}\right)^{4/5} = ({{ surface|num }} - {{ air|num }})\left(\frac{ {{ new_power|si }} }{ {{ power|si }} }\right)^{4/5} = {{ rise }}$$
  ---
  The panel is at $T_\infty + \Delta T_2 = {{ air|num }} + {{ rise|si }} = {{ new }}$.
examples:
  - source: The correlation Nu = 0.59 Ra^¼ with the fluids library's Grashof number, solved by brentq.
    givens: {power: 30 W, new_power: 70 W, surface: 65 °C, air: 30 °C}
    answers: {new: 98.9365 °C}
