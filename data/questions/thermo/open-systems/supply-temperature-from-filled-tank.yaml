title: Supply temperature from a filled tank
exams: [gate, ese]
difficulty: hard
level: insight
family: tank-filling
givens:
  T2: {from: 400, to: 520, step: 2, unit: K}
  p: {from: 5, to: 12, step: 1, unit: bar}
  gamma: 1.4
let:
  line_temperature: {formula: T2 / gamma, unit: K}
text: An evacuated, insulated rigid tank is filled from a line that carries air ($\gamma = {{ gamma }}$) steadily at {{ p
  }}. When the flow stops, the air in the tank is at {{ T2 }}.
ask:
  line_temperature:
    prompt: The temperature of the air in the line
    unit: K
    decimals: 0
    slips:
      - value: T2
        why: This ignores the flow work, which makes the air in the tank hotter than that in the line.
      - value: gamma * T2
        why: The temperature was multiplied by $\gamma$ instead of divided; the tank ends hotter than the line.
      - value: (273.15 K) + (T2 - (273.15 K)) / gamma
        why: The Celsius temperature was divided by $\gamma$; the relation holds for absolute temperatures.
      - value: T2 / gamma^2
        why: The ratio of the specific heats was applied twice.
solution: |
  The tank is initially empty and exchanges no heat or shaft work, so the final internal energy of its air equals the enthalpy that entered from the line: $mu_2 = mh_i$. For an ideal gas this is $c_vT_2 = c_pT_i$, whatever the line pressure. With $\gamma = c_p/c_v$, the temperature in the line is

  $$T_i = \frac{T_2}{\gamma} = \frac{ {{ T2|num }} }{ {{ gamma }} } = {{ line_temperature }}$$
spare: [p]
examples:
  - source: Root finding on the closed-system balance of the air pushed in, c_v ΔT = R T.
    givens: {T2: 484 K, p: 6 bar}
    answers: {line_temperature: 345.71 K}
