title: Efficiency of the Lenoir cycle
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  r: {from: 2, to: 4, step: 0.1}
  gamma: {from: 1.3, to: 1.66, step: 0.02}
let:
  efficiency: (r^gamma - 1 - gamma * (r - 1)) / (r^gamma - 1)
text: An ideal gas with a constant ratio of specific heats $\gamma$ undergoes the cycle shown. The process 2–3 is isentropic,
  and $r = v_3/v_1$.
figure: thermo.cycle_charts.lenoir
symbols: [r, gamma]
ask:
  efficiency:
    prompt: The thermal efficiency of the cycle
    expression: 1 - gamma * (r - 1) / (r^gamma - 1)
    slips:
      - value: 1 - (r - 1) / (r^gamma - 1)
        why: 'This uses $c_v$ for the heat rejected; it is rejected at constant pressure, so $c_p$ applies.'
      - value: 1 - (r - 1) / (gamma * (r^gamma - 1))
        why: The specific heats are interchanged; heat is supplied with $c_v$ and rejected with $c_p$.
      - value: 1 - 1 / r^(gamma - 1)
        why: That is the Otto efficiency; this cycle has no isentropic compression and rejects heat at constant pressure.
      - value: 1 - gamma * (r - 1) / r^gamma
        why: The heat supplied depends on $T_2 - T_1$, not on $T_2$.
solution: |
  In the constant-pressure process 3–1, $T$ is proportional to $v$, so $T_3 = rT_1$. Since $v_2 = v_1$, the isentropic process 2–3 gives $T_2 = T_3\,r^{\gamma - 1} = r^\gamma T_1$. Heat is supplied at constant volume in 1–2 and rejected at constant pressure in 3–1, so

  $$\eta = 1 - \frac{c_p(T_3 - T_1)}{c_v(T_2 - T_1)} = 1 - \gamma\,\frac{rT_1 - T_1}{r^\gamma T_1 - T_1} = {{ efficiency }}$$
examples:
  - source: The area of the loop by quadrature, over the heat of 1–2.
    givens: {r: 3.2, gamma: 1.4}
    answers: {efficiency: 0.248}
