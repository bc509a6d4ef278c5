title: Coldest weather that a heat pump can meet
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  T_H: {from: 291, to: 297, step: 1, unit: K}
  K: {from: 0.5, to: 1, step: 0.05, unit: kW/K}
  P: {from: 1, to: 2.5, step: 0.25, unit: kW}
let:
  difference: {formula: sqrt(P * T_H / K), unit: K}
text: A reversible heat pump that takes {{ P }} keeps a house at {{ T_H }}. The house loses heat at {{ K }} of difference
  between the indoor and outdoor temperatures.
ask:
  difference:
    prompt: The greatest difference of temperature that it can maintain
    unit: K
    decimals: 1
    tolerance: 1 %
    slips:
      - value: P / K
        why: That is for a resistance heater.
      - value: sqrt(P * (T_H - (273 K)) / K)
        why: The COP needs the absolute temperature.
      - value: difference * sqrt(2)
        why: That takes the loss as half of $K\,\Delta T$.
      - value: sqrt(P * T_H / K) - P / K
        why: The heat delivered, $PT_H/\Delta T$, already includes the work.
solution: |
  The heat delivered, $PT_H/\Delta T$, must equal the loss, $K\,\Delta T$.

  $$\Delta T = \sqrt{\frac{P\,T_H}{K} } = \sqrt{\frac{ {{ P|num }} \times {{ T_H|num }} }{ {{ K|num }} } } = {{ difference }}$$
examples:
  - source: Root finding on the outdoor temperature, with the entropy balance of the pump.
    givens: {T_H: 295 K, K: 0.75 kW/K, P: 1.25 kW}
    answers: {difference: 22.174 K}
