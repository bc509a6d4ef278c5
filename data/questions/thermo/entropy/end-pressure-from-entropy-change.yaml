title: Pressure from a change of entropy
exams: [gate, ese]
difficulty: medium
level: direct
family: ideal-gas-entropy
givens:
  p1: {from: 100, to: 200, step: 20, unit: kPa}
  T1: {from: 290, to: 320, step: 10, unit: K}
  T2: {from: 480, to: 600, step: 20, unit: K}
  ds: {from: 0.06, to: 0.16, step: 0.02, unit: kJ/(kg·K)}
  cp: 1.005 kJ/(kg·K)
  R: 0.287 kJ/(kg·K)
let:
  end_pressure: {formula: p1 * exp((cp * ln(T2 / T1) - ds) / R), unit: kPa}
text: Air at {{ p1 }} and {{ T1 }} is compressed adiabatically to {{ T2 }}, and its entropy rises by {{ ds }}. Take $c_p =
  {{ cp }}$ and $R = {{ R }}$.
ask:
  end_pressure:
    prompt: The final pressure
    unit: kPa
    decimals: 0
    slips:
      - value: p1 * exp((cp * ln(T2 / T1) - 0 * ds) / R)
        why: That is the pressure for isentropic compression to this temperature; the rise in entropy was left out.
      - value: p1 * exp((cp * ln(T2 / T1) - -ds) / R)
        why: 'The entropy change was added instead of subtracted. At a given temperature, more entropy means less pressure.'
      - value: p1 * exp(((cp - R) * ln(T2 / T1) - ds) / R)
        why: With the pressure ratio, the temperature term takes $c_p$, not $c_v$.
      - value: p1 * T2 / T1
        why: 'This takes $p$ proportional to $T$, which holds only at constant volume.'
solution: |
  For an ideal gas, $\Delta s = c_p\ln(T_2/T_1) - R\ln(p_2/p_1)$, so $\ln(p_2/p_1) = [c_p\ln(T_2/T_1) - \Delta s]/R$. Taking the exponential,

  $$p_2 = p_1\,\exp \left(\frac{c_p\,\ln \frac{T_2}{T_1} - \Delta s}{R}\right) = {{ p1|num }} \times \exp \left(\frac{ {{ cp|num }} \times \ln \frac{ {{ T2|num }} }{ {{ T1|num }} } - {{ ds|num }} }{ {{ R|num }} }\right) = {{ end_pressure }}$$
examples:
  - source: Root finding on the temperature and volume form of the entropy change.
    givens: {p1: 200 kPa, T1: 320 K, T2: 500 K, ds: 0.08 kJ/(kg·K)}
    answers: {end_pressure: 722.24 kPa}
