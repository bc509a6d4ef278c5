title: Reading of a thermometer with a non-linear sensor
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  A: {from: 0.18, to: 0.26, step: 0.01}
  B: {from: 0.0004, to: 0.0007, step: 0.0001}
  t: {from: 30, to: 70, step: 5}
let:
  e_s: 100 * A - 10000 * B
  e_t: A * t - B * t^2
  reading: 100 * e_t / e_s
text: The emf of a thermocouple is $e = {{ A }}\,t - {{ B }}\,t^2$ mV, where $t$ is the gas-scale temperature in °C. Its meter
  is graduated linearly in emf, to read 0 at the ice point and 100 at the steam point. The true temperature of a bath is {{
  t }} °C.
ask:
  reading:
    prompt: The reading of the meter in the bath
    decimals: 1
    tolerance: 0.3
    slips:
      - value: t
        why: 'That is the true temperature; the emf is not linear in $t$, so the meter agrees with it only at the fixed points.'
      - value: e_t / A
        why: The quadratic term was left out of the emf at the steam point.
      - value: 100 * A * t / e_s
        why: The quadratic term was left out of the emf in the bath.
      - value: 100 * (A * t + B * t^2) / (100 * A + 10000 * B)
        why: The quadratic term was added in both emfs; it must be subtracted.
      - value: 100 * (A * t + B * t^2) / e_s
        why: The quadratic term was added in the emf in the bath; it must be subtracted.
solution: |
  Write the emf as $e = at - bt^2$. It is zero at the ice point, and at the steam point ($t = 100$) it is, in mV,

  $$e_s = 100\,a - 10000\,b = 100 \times {{ A }} - 10000 \times {{ B }} = {{ e_s }}$$
  ---
  In the bath it is, in mV,

  $$e_t = a\,t - b\,t^{2} = {{ A }} \times {{ t }} - {{ B }} \times {{ t }}^{2} = {{ e_t }}$$
  ---
  The meter divides the emf between the fixed points into 100 equal parts.

  $$\theta = \frac{100\,e_t}{e_s} = \frac{100 \times {{ e_t }} }{ {{ e_s }} } = {{ reading }}$$
examples:
  - source: Interpolation of the emf between the fixed points with numpy.
    givens: {A: 0.25, B: 0.0005, t: 55}
    answers: {reading: 61.188}
