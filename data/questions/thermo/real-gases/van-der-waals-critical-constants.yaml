title: Critical temperature of a van der Waals gas
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 150, to: 200, step: 5, unit: Pa·m^6/kg^2}
  b: {from: 0.001, to: 0.0015, step: 0.0001, unit: m^3/kg}
  R: {from: 260, to: 300, step: 10, unit: J/(kg·K)}
let:
  v_c: {formula: 3 * b, unit: m^3/kg}
  critical_temperature: {formula: 2 * a * (v_c - b)^2 / (R * v_c^3), unit: K}
text: A gas obeys $(p + a/v^2)(v - b) = RT$.
symbols: [a, b, R]
ask:
  critical_temperature:
    prompt: The critical temperature of the gas
    expression: 8 * a / (27 * R * b)
    slips:
      - value: 27 * a / (8 * R * b)
        why: The numerical factor is inverted.
      - value: 8 * a / (81 * R * b)
        why: That takes $p_cv_c/RT_c$ as 9/8; it is 3/8.
      - value: a / (R * b)
        why: That is the Boyle temperature.
      - value: 2 * a / (R * b)
        why: That is the maximum inversion temperature.
      - value: a / (27 * R * b)
        why: That is $p_cb/R$; the critical volume is $3b$ and $Z_c = 3/8$.
      - value: a / (9 * R * b)
        why: That puts the critical pressure and volume into the ideal-gas law.
solution: |
  At the critical point, $\partial p/\partial v$ and $\partial^2p/\partial v^2$ both vanish: $RT/(v - b)^2 = 2a/v^3$ and $2RT/(v - b)^3 = 6a/v^4$. Dividing gives $v_c = 3b$, and then $$T_c = {{ critical_temperature }}$$
examples:
  - source: The highest temperature of the spinodal, by numerical search.
    givens: {a: 175 Pa·m^6/kg^2, b: 0.0014 m^3/kg, R: 270 J/(kg·K)}
    answers: {critical_temperature: 137.17 K}
