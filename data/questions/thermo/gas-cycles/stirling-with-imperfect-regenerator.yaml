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
text: 'An air-standard Stirling cycle works between {{ T_L }} and {{ T_H }} with a volume ratio of {{ r }}. Its regenerator has an effectiveness of {{ eps }}. Take $R = {{ R }}$ and $c_v = {{ cv }}$.'
ask:
  work:
    prompt: The net work
    unit: kJ/kg
    decimals: 1
    marks: 2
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
    marks: 1
    follows: work / heat
    slips:
      - value: work / (R * T_H * ln(r) + (1 - 1) * cv * (T_H - T_L))
        why: 'That is the Carnot efficiency, which the cycle reaches only with a perfect regenerator.'
      - value: work / (R * T_H * ln(r) + (1 - 0) * cv * (T_H - T_L))
        why: 'That is the efficiency with no regenerator, when the source supplies all the constant-volume heat.'
      - value: work / (R * T_H * ln(r) + (1 - (1 - eps)) * cv * (T_H - T_L))
        why: This has the source supply the fraction $\varepsilon$ of the constant-volume heat; it supplies $1 - \varepsilon$.
      - value: R * T_H * ln(r) / heat
        why: This uses the work of expansion alone; the work of compression must be subtracted.
      - value: work / (R * T_H * ln(r) + (1 - eps) * (cv + R) * (T_H - T_L))
        why: 'This uses $c_p$. The regenerator works at constant volume, so $c_v$ applies.'
parts:
  - prompt: Show that a Stirling cycle with a perfect regenerator has the Carnot efficiency.
    points:
      - of:
          - {text: 'The two constant-volume heats are equal, and are exchanged within the regenerator.', terms: [constant volume | constant-volume | isochoric, equal | same]}
          - {text: 'External heat is supplied only in the isothermal expansion, $RT_H\ln r$.', terms: [isothermal, supplied | added]}
          - {text: 'Heat is rejected only in the isothermal compression, $RT_L\ln r$.', terms: [rejected]}
          - {text: 'The logarithms cancel, leaving $\eta = 1 - T_L/T_H$.', terms: [cancel | cancels | 1 - TL/TH]}
    answer: |
      The cycle has two isothermal processes, at $T_H$ and $T_L$, joined by two at constant volume. The heat given up in cooling at constant volume, $c_v(T_H - T_L)$, is equal to that needed in heating, so a perfect regenerator stores and returns it with no external heat transfer.

      Heat is then supplied only in the isothermal expansion, $RT_H\ln r$, and rejected only in the isothermal compression, $RT_L\ln r$. The volume ratio $r$ is the same in both, so the logarithms cancel:

      $$\eta = 1 - \frac{RT_L\ln r}{RT_H\ln r} = 1 - \frac{T_L}{T_H}$$

      This is the Carnot efficiency between the same temperatures.
  - prompt: For the given cycle, calculate the net work and the heat supplied per kilogram of air, and the thermal efficiency.
    asks: [work, heat, efficiency]
solution: |
  Work is done only in the two isothermal processes. With a volume ratio $r$, the expansion gives $RT_H\ln r$ and the compression takes $RT_L\ln r$, so the net work is

  $$w = R\,(T_H - T_L)\,\ln r = {{ R|num }} \times ({{ T_H|num }} - {{ T_L|num }}) \times \ln {{ r }} = {{ work }}$$
  ---
  The source supplies the heat of the isothermal expansion, which equals its work, and also the fraction $1 - \varepsilon$ of the constant-volume heating that a regenerator of effectiveness $\varepsilon$ does not provide:

  $$q = R\,T_H\,\ln r + (1 - \varepsilon)\,c_v\,(T_H - T_L) = {{ R|num }} \times {{ T_H|num }} \times \ln {{ r }} + (1 - {{ eps }}) \times {{ cv|num }} \times ({{ T_H|num }} - {{ T_L|num }}) = {{ heat }}$$
  ---
  The efficiency is the net work over the heat supplied.

  $$\eta = \frac{w}{q} = \frac{ {{ work|num }} }{ {{ heat|num }} } = {{ efficiency }}$$
examples:
  - source: Quadrature of p dv, and the heat supplied as the work plus the heat rejected.
    givens: {T_L: 320 K, T_H: 1100 K, r: 3, eps: 0.7}
    answers: {work: 245.94 kJ/kg, heat: 514.84 kJ/kg, efficiency: 47.769 %}
