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
text: >
  A reversible heat pump with a power input of {{ P }} maintains a house at {{ T_H }}. The house loses heat at the rate of
  {{ K|num }} kW per kelvin of difference between the indoor and outdoor temperatures.
ask:
  difference:
    prompt: The maximum temperature difference that the heat pump can maintain
    unit: K
    decimals: 1
    tolerance: 1 %
    slips:
      - value: P / K
        why: This takes the heat delivered as equal to the power input, as for a resistance heater.
      - value: sqrt(P * (T_H - (273 K)) / K)
        why: The indoor temperature was used in °C; the COP needs the absolute temperature.
      - value: difference * sqrt(2)
        why: This takes the mean loss, $K\,\Delta T/2$, as the difference grows from zero; in the steady state the loss is the full $K\,\Delta T$.
      - value: sqrt(P * T_H / K) - P / K
        why: The difference $P/K$ due to the power input was deducted, but the work also reaches the house as heat.
solution: |
  With a temperature difference $\Delta T$, a reversible heat pump has the COP $T_H/\Delta T$, so the power $P$ delivers heat at the rate $PT_H/\Delta T$. In the steady state this equals the loss, $K\,\Delta T$, where $K$ is the loss per kelvin. Hence $\Delta T^2 = PT_H/K$, and

  $$\Delta T = \sqrt{\frac{P\,T_H}{K} } = \sqrt{\frac{ {{ P|num }} \times {{ T_H|num }} }{ {{ K|num }} } } = {{ difference }}$$
examples:
  - source: Root finding on the outdoor temperature, with the entropy balance of the pump.
    givens: {T_H: 295 K, K: 0.75 kW/K, P: 1.25 kW}
    answers: {difference: 22.174 K}
