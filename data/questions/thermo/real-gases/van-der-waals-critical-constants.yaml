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
        why: The factor 8/27, which comes from $2(2b)^2/(3b)^3$, has been inverted.
      - value: 8 * a / (81 * R * b)
        why: This follows from putting $v_c = b$ and $p_c = a/(27b^2)$ in $RT_c = 8p_cv_c/3$; the critical volume is $3b$.
      - value: a / (R * b)
        why: This is the Boyle temperature, at which the gas is nearly ideal at low pressure; it is 27/8 times the critical temperature.
      - value: 2 * a / (R * b)
        why: This is the maximum inversion temperature, above which throttling cannot cool the gas.
      - value: a / (27 * R * b)
        why: This is $p_cb/R$, which uses the ideal-gas law with $v_c = b$; the gas is not ideal there, and $v_c = 3b$.
      - value: a / (9 * R * b)
        why: This puts $p_c = a/(27b^2)$ and $v_c = 3b$ into $pv = RT$, which does not hold at the critical point.
solution: |
  The critical isotherm has a horizontal point of inflection, so the first two derivatives of $p = RT/(v - b) - a/v^2$ with respect to $v$ are zero there:

  $$\frac{RT_c}{(v_c - b)^2} = \frac{2a}{v_c^3}, \qquad \frac{2RT_c}{(v_c - b)^3} = \frac{6a}{v_c^4}$$

  Dividing the first equation by the second gives $(v_c - b)/2 = v_c/3$, so $v_c = 3b$. Substituting in the first,

  $$T_c = \frac{2a(2b)^2}{R(3b)^3} = {{ critical_temperature }}$$
examples:
  - source: The highest temperature of the spinodal, by numerical search.
    givens: {a: 175 Pa·m^6/kg^2, b: 0.0014 m^3/kg, R: 270 J/(kg·K)}
    answers: {critical_temperature: 137.17 K}
