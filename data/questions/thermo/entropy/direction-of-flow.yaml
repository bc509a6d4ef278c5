title: Entropy generated in a duct of unknown flow direction
exams: [gate, ese]
difficulty: hard
level: insight
givens:
  p_A: {from: 130, to: 170, step: 10, unit: kPa}
  p_B: {of: [100, 105, 110], unit: kPa}
  T_A: {from: 320, to: 350, step: 5, unit: K}
  drop: {of: [10, 12, 15], unit: K}
  T_B: {formula: T_A - drop, step: 1, unit: K}
  cp: 1005 J/(kg·K)
  R: 287 J/(kg·K)
let:
  change: {formula: cp * ln(T_B / T_A) - R * ln(p_B / p_A), unit: J/(kg·K)}
require: [change > (12 J/(kg·K))]
text: Air flows steadily through an insulated duct of varying area. At section A it is at {{ p_A }} and {{ T_A }}, and at
  section B it is at {{ p_B }} and {{ T_B }}. Take $c_p = {{ cp }}$ and $R = {{ R }}$.
ask:
  change:
    prompt: The entropy generated per kilogram of air between the sections
    unit: J/(kg·K)
    decimals: 1
    slips:
      - value: R * ln(p_A / p_B)
        why: The fall in temperature lowers the entropy.
      - value: cp * ln(T_A / T_B) + R * ln(p_A / p_B)
        why: The two terms have opposite signs.
      - value: (cp - R) * ln(T_B / T_A) - R * ln(p_B / p_A)
        why: With the pressure ratio, the temperature term takes $c_p$, not $c_v$.
      - value: cp * ln(T_A / T_B)
        why: That is the magnitude of the temperature term alone.
solution: |
  In adiabatic flow the entropy can only rise downstream. This difference is positive, so the air flows from A to B, and it is the entropy generated.

  $$s_B - s_A = c_p\,\ln \frac{T_B}{T_A} - R\,\ln \frac{p_B}{p_A} = {{ cp|num }} \times \ln \frac{ {{ T_B|num }} }{ {{ T_A|num }} } - {{ R|num }} \times \ln \frac{ {{ p_B|num }} }{ {{ p_A|num }} } = {{ change }}$$
unprinted: [drop]
examples:
  - source: The same change from temperature and specific volume.
    givens: {p_A: 140 kPa, p_B: 100 kPa, T_A: 320 K, drop: 10 K, T_B: 310 K}
    answers: {change: 64.66 J/(kg·K)}
