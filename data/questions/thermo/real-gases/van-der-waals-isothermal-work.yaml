title: Isothermal work of a van der Waals gas
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  a: {from: 150, to: 200, step: 5, unit: Pa·m^6/kg^2}
  b: {from: 0.001, to: 0.0015, step: 0.0001, unit: m^3/kg}
  R: {from: 260, to: 300, step: 10, unit: J/(kg·K)}
  T: {from: 300, to: 400, step: 20, unit: K}
  v_1: {from: 0.004, to: 0.006, step: 0.001, unit: m^3/kg}
  v_2: {from: 0.02, to: 0.05, step: 0.01, unit: m^3/kg}
let:
  work: {formula: R * T * ln((v_2 - b) / b) + a / v_2 - (R * T * ln((v_1 - b) / b) + a / v_1), unit: kJ/kg}
text: A gas that obeys $(p + a/v^2)(v - b) = RT$ expands reversibly from $v_1$ to $v_2$ in a closed system at the constant
  temperature $T$.
symbols: [a, b, R, T, v_1, v_2]
ask:
  work:
    prompt: The work done per unit mass
    expression: R * T * ln((v_2 - b) / (v_1 - b)) + a * (1 / v_2 - 1 / v_1)
    slips:
      - value: R * T * ln((v_2 - b) / (v_1 - b)) + a * (1 / v_1 - 1 / v_2)
        why: The sign of the second term is reversed; the integral of $-a/v^2$ is $+a/v$.
      - value: R * T * ln((v_2 - b) / (v_1 - b))
        why: The attraction term $-a/v^2$ was left out of the pressure; this is the heat received, not the work.
      - value: R * T * ln(v_2 / v_1) + a * (1 / v_2 - 1 / v_1)
        why: The volume of the molecules, $b$, was left out.
      - value: R * T * ln((v_2 + b) / (v_1 + b)) + a * (1 / v_1 - 1 / v_2)
        why: This integrates $p = RT/(v + b) + a/v^2$, in which both corrections have the wrong sign.
solution: |
  The reversible work of a closed system is $\int p\,dv$, and the equation of state gives $p = RT/(v - b) - a/v^2$. With $T$ constant,

  $$w = \int_{v_1}^{v_2}\left(\frac{RT}{v - b} - \frac{a}{v^2}\right)dv = \left[RT\ln(v - b) + \frac{a}{v}\right]_{v_1}^{v_2}$$

  Substituting the limits,

  $$w = {{ work }}$$
examples:
  - source: Quadrature of p dv.
    givens: {a: 190 Pa·m^6/kg^2, b: 0.001 m^3/kg, R: 260 J/(kg·K), T: 300 K, v_1: 0.006 m^3/kg, v_2: 0.04 m^3/kg}
    answers: {work: 133.3 kJ/kg}
