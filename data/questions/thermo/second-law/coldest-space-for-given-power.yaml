title: Coldest space that a refrigerator can hold
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: reversible-heat-pump
givens:
  T_H: {from: 298, to: 313, step: 3, unit: K}
  Q: {from: 4, to: 9, step: 0.5, unit: kW}
  P: {from: 1, to: 2, step: 0.25, unit: kW}
let:
  cop: Q / P
  lowest: {formula: T_H * cop / (1 + cop), unit: K}
require: [Q > 3 * P, Q < 7 * P]
text: A refrigerator with a power input of {{ P }} must remove heat from a cold space at the rate of {{ Q }}. It rejects heat to a room at {{ T_H }}.
ask:
  lowest:
    prompt: The minimum temperature at which the space can be maintained
    unit: K
    decimals: 0
    tolerance: 0.5 %
    options_between: [100 K, T_H]
    slips:
      - value: T_H * (1 - 1 / cop)
        why: This uses the COP of a heat pump, $T_H/(T_H - T_L)$; that of a refrigerator is $T_L/(T_H - T_L)$.
      - value: (273.15 K) + (T_H - (273.15 K)) * cop / (1 + cop)
        why: The room temperature was used in °C; the Carnot COP needs absolute temperatures.
      - value: T_H * (cop - 1) / (cop + 1)
        why: The work was subtracted from the load as well as added to the heat rejected.
      - value: T_H * (cop + 1) / (1 + (cop + 1))
        why: This takes the COP as $(Q + P)/P$; a refrigerator is rated on the heat removed, $Q/P$.
      - value: T_H * (1 - 1 / (cop - 1))
        why: This subtracts 1 from the required COP instead of adding it to obtain $T_H/(T_H - T_L)$.
solution: |
  The required COP is the heat removed divided by the power input.

  $$\mathrm{COP} = \frac{Q}{P} = \frac{ {{ Q|num }} }{ {{ P|num }} } = {{ cop }}$$
  ---
  No refrigerator can exceed the Carnot COP, which falls as the space becomes colder. At the minimum temperature $T_L$, therefore, $\mathrm{COP} = T_L/(T_H - T_L)$. Solving for $T_L$,

  $$T_L = \frac{T_H\,\mathrm{COP} }{1 + \mathrm{COP} } = \frac{ {{ T_H|num }} \times {{ cop }} }{1 + {{ cop }} } = {{ lowest }}$$
examples:
  - source: Root finding on the entropy balance.
    givens: {T_H: 313 K, Q: 7.5 kW, P: 1.75 kW}
    answers: {lowest: 253.78 K}
