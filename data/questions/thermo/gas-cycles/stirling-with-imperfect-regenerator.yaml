title: Stirling cycle with an imperfect regenerator
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  T_L: {from: 300, to: 340, step: 10, unit: K}
  T_H: {from: 800, to: 1100, step: 50, unit: K}
  r: {of: [2, 2.5, 3, 4]}
  eps: {from: 0.7, to: 0.9, step: 0.05}
  R: 0.287 kJ/(kg·K)
  cv: 0.718 kJ/(kg·K)
let:
  work: {formula: R * (T_H - T_L) * ln(r), unit: kJ/kg}
  heat: {formula: R * T_H * ln(r) + (1 - eps) * cv * (T_H - T_L), unit: kJ/kg}
  efficiency: {formula: work / heat, unit: '%'}
text: An air Stirling cycle works between {{ T_L }} and {{ T_H }} with a volume ratio of {{ r }}. Its regenerator has an effectiveness
  of {{ eps }}. Take $R = {{ R }}$ and $c_v = {{ cv }}$.
ask:
  work:
    prompt: The net work
    unit: kJ/kg
    decimals: 1
    marks: 3
  heat:
    prompt: The heat supplied
    unit: kJ/kg
    decimals: 0
    marks: 3
  efficiency:
    prompt: The thermal efficiency
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 3
    follows: work / heat
    slips:
      - value: work / (R * T_H * ln(r) + (1 - 1) * cv * (T_H - T_L))
        why: That needs a perfect regenerator.
      - value: work / (R * T_H * ln(r) + (1 - 0) * cv * (T_H - T_L))
        why: That is the cycle with no regenerator.
      - value: work / (R * T_H * ln(r) + (1 - (1 - eps)) * cv * (T_H - T_L))
        why: The source makes up the share $1 - \varepsilon$, not $\varepsilon$.
      - value: R * T_H * ln(r) / heat
        why: The work of compression must be subtracted.
      - value: work / (R * T_H * ln(r) + (1 - eps) * (cv + R) * (T_H - T_L))
        why: The regenerator works at constant volume, so $c_v$ applies.
parts:
  - prompt: Calculate the net work and the heat supplied per kilogram of air.
    asks: [work, heat]
  - prompt: Hence determine the thermal efficiency.
    asks: [efficiency]
solution: |
  Work is done only in the two isothermal processes.

  $$w = R\,(T_H - T_L)\,\ln r = {{ R|num }} \times ({{ T_H|num }} - {{ T_L|num }}) \times \ln {{ r }} = {{ work }}$$
  ---
  The source supplies the isothermal heat, and the part of the constant-volume heat that the regenerator fails to return.

  $$q = R\,T_H\,\ln r + (1 - \varepsilon)\,c_v\,(T_H - T_L) = {{ R|num }} \times {{ T_H|num }} \times \ln {{ r }} + (1 - {{ eps }}) \times {{ cv|num }} \times ({{ T_H|num }} - {{ T_L|num }}) = {{ heat }}$$
  ---
  The efficiency is the net work over the heat supplied.

  $$\eta = \frac{w}{q} = \frac{ {{ work|num }} }{ {{ heat|num }} } = {{ efficiency }}$$
examples:
  - source: Quadrature of p dv, and the heat supplied as the work plus the heat rejected.
    givens: {T_L: 320 K, T_H: 1100 K, r: 3, eps: 0.7}
    answers: {work: 245.94 kJ/kg, heat: 514.84 kJ/kg, efficiency: 47.769 %}
