title: Maximum work from two finite bodies
exams: [gate, ese, rpsc]
difficulty: hard
level: insight
givens:
  C: {from: 2, to: 9, step: 1, unit: kJ/K}
  T_1: {from: 600, to: 900, step: 50, unit: K}
  T_2: {from: 280, to: 340, step: 10, unit: K}
let:
  T_f: {formula: sqrt(T_1 * T_2), unit: K}
  work: {formula: C * (T_1 - T_f) - C * (T_f - T_2), unit: kJ}
text: Two identical bodies, each of constant heat capacity $C$, are at $T_1$ and $T_2$, with $T_1 > T_2$. They serve as the
  only source and sink of a heat engine.
symbols: [C, T_1, T_2]
ask:
  work:
    prompt: The maximum work obtainable
    expression: C * (T_1 + T_2 - 2 * sqrt(T_1 * T_2))
    slips:
      - value: C * (T_1 - T_2) * (1 - T_2 / T_1)
        why: This cools the hot body all the way to $T_2$ at the initial Carnot efficiency; the cold body warms up, and the efficiency falls as the temperatures approach each other.
      - value: C * (T_1 - sqrt(T_1 * T_2))
        why: This is the heat drawn from the hot body; the heat rejected to the cold body must be subtracted.
      - value: C * (T_1 - T_2 - T_2 * ln(T_1 / T_2))
        why: That holds for a sink whose temperature stays at $T_2$.
      - value: C * (T_1 - T_2) / 2
        why: This is the heat transferred if the bodies are put in direct contact, when no work is obtained.
solution: |
  The engine can run until both bodies reach a common temperature $T_f$. The work is a maximum when the process is reversible, so that the total entropy is unchanged:

  $$C\ln\frac{T_f}{T_1} + C\ln\frac{T_f}{T_2} = 0$$

  Hence $T_f^2 = T_1T_2$, and $T_f = \sqrt{T_1T_2}$. The work is the heat drawn from the hot body minus that rejected to the cold body:

  $$W = C(T_1 - T_f) - C(T_f - T_2) = {{ work }}$$
examples:
  - source: Quadrature of the work of successive Carnot engines.
    givens: {C: 4 kJ/K, T_1: 700 K, T_2: 300 K}
    answers: {work: 333.94 kJ}
