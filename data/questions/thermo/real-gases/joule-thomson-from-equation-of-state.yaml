title: Joule–Thomson coefficient from an equation of state
exams: [gate, ese]
difficulty: hard
level: multi-step
givens:
  b: {from: 0.001, to: 0.002, step: 0.0001, unit: m^3/kg}
  c_p: {from: 900, to: 1100, step: 20, unit: J/(kg·K)}
  R: 287 J/(kg·K)
  T: {from: 300, to: 400, step: 10, unit: K}
  p: {from: 1, to: 5, step: 1, unit: MPa}
let:
  v: {formula: R * T / p + b, unit: m^3/kg}
  coefficient: {formula: (T * R / p - v) / c_p, unit: K/MPa}
text: A gas obeys $p(v - b) = RT$, where $b$ is a positive constant. Its specific heat at constant pressure is $c_p$.
symbols: [b, c_p, R, T, p]
ask:
  coefficient:
    prompt: The Joule–Thomson coefficient of the gas
    expression: -b / c_p
    slips:
      - value: b / c_p
        why: 'The sign is reversed: this gas warms on throttling.'
      - value: R * T / (p * c_p)
        why: This is $(\partial T/\partial p)_s$, which belongs to an isentropic expansion; throttling is at constant enthalpy.
      - value: -b / (c_p - R)
        why: Throttling keeps the enthalpy constant, so $c_p$ applies, not $c_v$.
      - value: (R * T / p - b) / c_p
        why: This takes $v$ as $b$ alone; with $v = RT/p + b$, the terms in $RT/p$ cancel.
solution: |
  The Joule–Thomson coefficient is $\mu_J = (\partial T/\partial p)_h$. Putting $dh = 0$ in the general relation $dh = c_p\,dT + [v - T(\partial v/\partial T)_p]\,dp$ gives

  $$\mu_J = \frac{1}{c_p}\left[T\left(\frac{\partial v}{\partial T}\right)_p - v\right]$$

  For this gas $v = RT/p + b$, so $(\partial v/\partial T)_p = R/p$ and

  $$\mu_J = \frac{1}{c_p}\left[\frac{RT}{p} - \frac{RT}{p} - b\right] = {{ coefficient }}$$
examples:
  - source: The numerical slope of a line of constant h = c_p T + b p.
    givens: {b: 0.0018 m^3/kg, c_p: 940 J/(kg·K), T: 370 K, p: 1 MPa}
    answers: {coefficient: -1.9149 K/MPa}
