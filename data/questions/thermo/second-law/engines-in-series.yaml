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
        why: That gives equal work, not equal efficiency.
      - value: 2 * T_1 * T_2 / (T_1 + T_2)
        why: The harmonic mean makes the two efficiencies unequal.
      - value: (T_1 - T_2) / ln(T_1 / T_2)
        why: That is the mean temperature of heating a body from $T_2$ to $T_1$.
      - value: (T_1 - T_2) / 2
        why: That is half the span of temperature.
solution: |
  The efficiency of a reversible engine depends only on its temperatures, so $1 - T/T_1 = 1 - T_2/T$. Hence $T = {{ between }}$.
examples:
  - source: Root finding on the difference of the efficiencies.
    givens: {T_1: 1200 K, T_2: 320 K}
    answers: {between: 619.68 K}
