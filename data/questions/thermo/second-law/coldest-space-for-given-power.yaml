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
text: A refrigerator takes {{ P }} and must remove {{ Q }} from a cold space. It rejects heat to a room at {{ T_H }}.
ask:
  lowest:
    prompt: The lowest temperature at which the space could be kept
    unit: K
    decimals: 0
    tolerance: 0.5 %
    options_between: [100 K, T_H]
    slips:
      - value: T_H * (1 - 1 / cop)
        why: That uses the COP of a heat pump.
      - value: (273.15 K) + (T_H - (273.15 K)) * cop / (1 + cop)
        why: The temperatures must be absolute.
      - value: T_H * (cop - 1) / (cop + 1)
        why: The work was subtracted from the load as well as added to the heat rejected.
      - value: T_H * (cop + 1) / (1 + (cop + 1))
        why: The heat removed, not the heat rejected, is the load given.
solution: |
  The COP needed is

  $$\mathrm{COP} = \frac{Q}{P} = \frac{ {{ Q|num }} }{ {{ P|num }} } = {{ cop }}$$
  ---
  At best this is the reversible COP, $T_L/(T_H - T_L)$.

  $$T_L = \frac{T_H\,\mathrm{COP} }{1 + \mathrm{COP} } = \frac{ {{ T_H|num }} \times {{ cop }} }{1 + {{ cop }} } = {{ lowest }}$$
examples:
  - source: Root finding on the entropy balance.
    givens: {T_H: 313 K, Q: 7.5 kW, P: 1.75 kW}
    answers: {lowest: 253.78 K}
