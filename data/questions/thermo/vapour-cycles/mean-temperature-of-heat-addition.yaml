title: Rankine efficiency from the boiler's end states
exams: [gate, ese]
difficulty: hard
level: insight
givens:
  table:
    rows:
      - {h1: 3214 kJ/kg, s1: 6.771 kJ/(kg·K), h4: 192 kJ/kg, s4: 0.639 kJ/(kg·K), T_c: 45 °C}
      - {h1: 3303 kJ/kg, s1: 6.722 kJ/(kg·K), h4: 174 kJ/kg, s4: 0.572 kJ/(kg·K), T_c: 40 °C}
      - {h1: 3399 kJ/kg, s1: 6.727 kJ/(kg·K), h4: 196 kJ/kg, s4: 0.639 kJ/(kg·K), T_c: 45 °C}
      - {h1: 3375 kJ/kg, s1: 6.599 kJ/(kg·K), h4: 178 kJ/kg, s4: 0.572 kJ/(kg·K), T_c: 40 °C}
      - {h1: 3482 kJ/kg, s1: 6.655 kJ/(kg·K), h4: 159 kJ/kg, s4: 0.505 kJ/(kg·K), T_c: 35 °C}
      - {h1: 3116 kJ/kg, s1: 6.745 kJ/(kg·K), h4: 212 kJ/kg, s4: 0.704 kJ/(kg·K), T_c: 50 °C}
      - {h1: 3450 kJ/kg, s1: 6.523 kJ/(kg·K), h4: 183 kJ/kg, s4: 0.572 kJ/(kg·K), T_c: 40 °C}
      - {h1: 3197 kJ/kg, s1: 6.648 kJ/(kg·K), h4: 152 kJ/kg, s4: 0.505 kJ/(kg·K), T_c: 35 °C}
  Q: {from: 40, to: 300, step: 10, unit: MW}
let:
  T_m: {formula: (h1 - h4) / (s1 - s4), unit: K}
  power: {formula: Q * (1 - T_c / T_m), unit: MW}
text: The boiler of an ideal Rankine cycle supplies {{ Q }}. Water enters it with $h = {{ h4 }}$ and $s = {{ s4 }}$, and steam
  leaves it with $h = {{ h1 }}$ and $s = {{ s1 }}$. The turbine's exhaust is wet and condenses at {{ T_c }}.
ask:
  power:
    prompt: The net power of the cycle
    unit: MW
    decimals: 1
    slips:
      - value: Q - power
        why: This is the heat rejected in the condenser, $\dot QT_c/T_m$, not the net power.
      - value: Q * (1 - (T_c - (273.15 K)) / (T_m - (273.15 K)))
        why: Celsius temperatures were used in $1 - T_c/T_m$; they must be absolute.
      - value: Q * (1 - T_c / ((T_m + T_c) / 2))
        why: $T_m$ is already a mean, and is not averaged with $T_c$.
      - value: Q * (1 - T_c / ((h1 - h4) / s1))
        why: This takes $T_m = (h_1 - h_4)/s_1$; the entropy of the feed water must be subtracted.
      - value: Q * (1 - T_c / (h1 / (s1 - s4)))
        why: This takes $T_m = h_1/(s_1 - s_4)$; the enthalpy of the feed water must be subtracted.
solution: |
  Let 4 be the boiler inlet and 1 its outlet. The mean temperature of heat addition is the heat supplied divided by the rise in entropy.

  $$T_m = \frac{h_1 - h_4}{s_1 - s_4} = \frac{ {{ h1|num }} - {{ h4|num }} }{ {{ s1|num }} - {{ s4|num }} } = {{ T_m }}$$
  ---
  The turbine and pump are isentropic, so the condenser rejects $T_c(s_1 - s_4)$ per kilogram, while the boiler supplies $T_m(s_1 - s_4)$. The efficiency is therefore $1 - T_c/T_m$, with $T_c$ in kelvin.

  $$P = \dot Q\,\left(1 - \frac{T_c}{T_m}\right) = {{ Q|num }} \times \left(1 - \frac{ {{ T_c|si }} }{ {{ T_m|si }} }\right) = {{ power }}$$
examples:
  - source: The turbine and pump works from CoolProp's states at the condenser temperature.
    givens: {h1: 3303 kJ/kg, s1: 6.722 kJ/(kg·K), h4: 174 kJ/kg, s4: 0.572 kJ/(kg·K), T_c: 40 °C, Q: 230 MW}
    answers: {power: 88.437 MW}
