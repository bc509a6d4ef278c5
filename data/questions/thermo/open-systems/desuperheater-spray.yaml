title: Spray water for a desuperheater
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  table:
    rows:
      - {p: 10 bar, T1: 350 °C, h1: 3158 kJ/kg, h3: 2777 kJ/kg}
      - {p: 10 bar, T1: 400 °C, h1: 3264 kJ/kg, h3: 2777 kJ/kg}
      - {p: 15 bar, T1: 350 °C, h1: 3148 kJ/kg, h3: 2791 kJ/kg}
      - {p: 15 bar, T1: 400 °C, h1: 3256 kJ/kg, h3: 2791 kJ/kg}
      - {p: 20 bar, T1: 350 °C, h1: 3138 kJ/kg, h3: 2798 kJ/kg}
      - {p: 20 bar, T1: 400 °C, h1: 3248 kJ/kg, h3: 2798 kJ/kg}
      - {p: 30 bar, T1: 350 °C, h1: 3116 kJ/kg, h3: 2803 kJ/kg}
      - {p: 30 bar, T1: 400 °C, h1: 3232 kJ/kg, h3: 2803 kJ/kg}
  h2: {from: 170, to: 420, step: 25, unit: kJ/kg}
  mdot1: {from: 4, to: 15, step: 1, unit: kg/s}
let:
  spray_flow: {formula: mdot1 * (h1 - h3) / (h3 - h2), unit: kg/s}
text: Steam at {{ p }} and {{ T1 }} ($h = {{ h1 }}$) enters an insulated desuperheater at {{ mdot1 }}. Water of enthalpy {{
  h2 }} is sprayed into it, so that dry saturated steam ($h_g = {{ h3 }}$) leaves at the same pressure.
ask:
  spray_flow:
    prompt: The mass flow rate of the spray water
    unit: kg/s
    decimals: 3
    slips:
      - value: mdot1 * (h1 - h3) / (h1 - h2)
        why: This takes the given flow as that at the outlet, but it is the flow of superheated steam at the inlet.
      - value: mdot1 * (h1 - h3) / (h3 + h2)
        why: The enthalpy of the spray is subtracted from $h_g$, not added.
      - value: mdot1 + spray_flow
        why: This is the total flow at the outlet, steam and spray together.
      - value: mdot1 * (h1 - h3) / h3
        why: The enthalpy of the spray water was neglected; each kilogram of it gains $h_g - h_2$, not $h_g$.
    spare: [p, T1]
solution: |
  Let 1 denote the superheated steam, 2 the spray water and 3 the steam leaving. With no heat transfer or work, the energy balance is $\dot m_1h_1 + \dot m_2h_2 = (\dot m_1 + \dot m_2)h_3$. Solving for the spray,

  $$\dot m_2 = \frac{\dot m_1(h_1 - h_3)}{h_3 - h_2} = \frac{ {{ mdot1|num }} \times ({{ h1|num }} - {{ h3|num }})}{ {{ h3|num }} - {{ h2|num }} } = {{ spray_flow }}$$
examples:
  - source: The mass and energy balances solved as a linear system.
    givens: {p: 30 bar, T1: 400 °C, h1: 3232 kJ/kg, h3: 2803 kJ/kg, h2: 320 kJ/kg, mdot1: 4 kg/s}
    answers: {spray_flow: 0.6911 kg/s}
