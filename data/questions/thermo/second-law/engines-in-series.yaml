title: Two reversible engines in series
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
givens:
  T_1: {from: 800, to: 1200, step: 50, unit: K}
  T_2: {from: 280, to: 320, step: 10, unit: K}
let:
  between: {formula: T_1 * sqrt(T_2 / T_1), unit: K}
text: Two reversible engines work in series between a source at $T_1$ and a sink at $T_2$. The second receives all the heat
  that the first rejects. The two have equal efficiencies.
symbols: [T_1, T_2]
ask:
  between:
    prompt: The intermediate temperature
    expression: sqrt(T_1 * T_2)
    slips:
      - value: (T_1 + T_2) / 2
        why: The arithmetic mean makes the work outputs equal, not the efficiencies.
      - value: 2 * T_1 * T_2 / (T_1 + T_2)
        why: This makes the differences of $1/T$ equal; equal efficiencies need equal ratios of temperature.
      - value: (T_1 - T_2) / ln(T_1 / T_2)
        why: The logarithmic mean belongs to a body heated from $T_2$ to $T_1$; it does not make the two temperature ratios equal.
      - value: (T_1 - T_2) / 2
        why: This is half the temperature difference, not a temperature between $T_1$ and $T_2$.
solution: |
  The efficiency of a reversible engine depends only on the temperatures of its source and sink. With the intermediate temperature $T$, equal efficiencies give

  $$1 - \frac{T}{T_1} = 1 - \frac{T_2}{T}$$

  Hence $T^2 = T_1T_2$, and $T = {{ between }}$.
examples:
  - source: Root finding on the difference of the efficiencies.
    givens: {T_1: 1200 K, T_2: 320 K}
    answers: {between: 619.68 K}
