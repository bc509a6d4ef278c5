title: Exergy of a tank of hot compressed air
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  m: {from: 2, to: 12, step: 1, unit: kg}
  p1: {from: 500, to: 1200, step: 100, unit: kPa}
  T1: {from: 450, to: 650, step: 50, unit: K}
  p0: 100 kPa
  T0: 300 K
  cv: 0.718 kJ/(kg·K)
  R: 0.287 kJ/(kg·K)
let:
  ds: {formula: (cv + R) * ln(T1 / T0) - R * ln(p1 / p0), unit: kJ/(kg·K)}
  dv: {formula: R * (T1 / p1 - T0 / p0), unit: m^3/kg}
  exergy: {formula: m * (cv * (T1 - T0) + p0 * dv - T0 * ds), unit: kJ}
text: A tank holds {{ m }} of air at {{ p1 }} and {{ T1 }}. The surroundings are at {{ p0 }} and {{ T0 }}. Take $c_v = {{
  cv }}$ and $R = {{ R }}$.
ask:
  exergy:
    prompt: The maximum useful work obtainable from the air
    unit: kJ
    decimals: 0
    slips:
      - value: exergy - m * p0 * dv
        why: 'This leaves out the term $p_0\,\Delta v$; the work done in pushing back the atmosphere is not useful.'
      - value: m * ((cv + R) * (T1 - T0) - T0 * ds)
        why: 'That is the exergy of a flowing stream, which uses enthalpy; the air in a tank is a closed system.'
      - value: m * cv * (T1 - T0)
        why: 'That is only the excess of internal energy over the dead state; the terms $p_0\,\Delta v$ and $T_0\,\Delta s$ were left out.'
      - value: m * (cv * (T1 - T0) - T0 * cv * ln(T1 / T0))
        why: That is the work obtainable by cooling at constant volume alone; the air can also expand to $p_0$.
      - value: m * R * T0 * ln(p1 / p0)
        why: 'That is the work of an isothermal expansion at $T_0$, which ignores the high temperature and the work against the atmosphere.'
solution: |
  The maximum useful work is obtained when the air passes reversibly to the dead state, $p_0$ and $T_0$. With $c_p = c_v + R$, its specific entropy relative to that state is

  $$\Delta s = (c_v + R)\,\ln \frac{T_1}{T_0} - R\,\ln \frac{p_1}{p_0} = ({{ cv|num }} + {{ R|num }}) \times \ln \frac{ {{ T1|num }} }{ {{ T0|num }} } - {{ R|num }} \times \ln \frac{ {{ p1|num }} }{ {{ p0|num }} } = {{ ds }}$$
  ---
  By the gas law, its specific volume relative to the dead state is

  $$\Delta v = R\,\left(\frac{T_1}{p_1} - \frac{T_0}{p_0}\right) = {{ R|num }} \times \left(\frac{ {{ T1|num }} }{ {{ p1|num }} } - \frac{ {{ T0|num }} }{ {{ p0|num }} }\right) = {{ dv }}$$
  ---
  The maximum useful work is the exergy of a closed system, $m(\Delta u + p_0\,\Delta v - T_0\,\Delta s)$:

  $$\Phi = m\,(c_v\,(T_1 - T_0) + p_0\,\Delta v - T_0\,\Delta s) = {{ m|num }} \times ({{ cv|num }} \times ({{ T1|num }} - {{ T0|num }}) + {{ p0|num }} \times {{ dv|num }} - {{ T0|num }} \times {{ ds|num }}) = {{ exergy }}$$
examples:
  - source: Quadrature of Carnot work in cooling at constant volume, then of (p − p₀) dv at T₀.
    givens: {m: 10 kg, p1: 800 kPa, T1: 450 K}
    answers: {exergy: 945.36 kJ}
