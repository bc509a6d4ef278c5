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
  A small isothermal vertical panel in still air at {{ air }} settles at {{ surface }} when it dissipates {{ power }}.
  Its boundary layer stays laminar. Neglect radiation and any change in the properties of the air.
ask:
  new:
    prompt: Its steady temperature when it dissipates {{ new_power }}
    unit: °C
    decimals: 1
    slips:
      - value: air + (surface - air) * new_power / power
        why: The coefficient rises with the temperature difference.
      - value: air + (surface - air) * (new_power / power)^1.25
        why: The power varies as the 5/4 power of the difference, so the inverse is needed.
      - value: 0 °C + rise
        why: That is the excess over the air.
      - value: air + (surface - air) * (new_power / power)^0.25
        why: The exponent 1/4 gives the coefficient, not the temperature difference.
solution: |
  In laminar free convection $h \propto \Delta T^{1/4}$, so $Q \propto \Delta T^{5/4}$. The new difference is
  $({{ surface|num }} - {{ air|num }})({{ new_power|si }}/{{ power|si }})^{4/5} = {{ rise }}$.
  ---
  The panel is at ${{ air|num }} + {{ rise|si }} = {{ new }}$.
examples:
  - source: The correlation Nu = 0.59 Ra^¼ with the fluids library's Grashof number, solved by brentq.
    givens: {power: 30 W, new_power: 70 W, surface: 65 °C, air: 30 °C}
    answers: {new: 98.9365 °C}
