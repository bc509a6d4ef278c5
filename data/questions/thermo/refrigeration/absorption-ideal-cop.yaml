title: Maximum COP of an absorption refrigerator
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
givens:
  T_g: {from: 360, to: 400, step: 10, unit: K}
  T_0: {from: 300, to: 310, step: 5, unit: K}
  T_e: {from: 255, to: 275, step: 5, unit: K}
let:
  cop: (1 / T_0 - 1 / T_g) / (1 / T_e - 1 / T_0)
text: An absorption refrigerator receives heat at $T_g$, cools a space at $T_e$ and rejects heat to surroundings at $T_0$.
  The pump's work is negligible.
symbols: [T_g, T_0, T_e]
ask:
  cop:
    prompt: Its maximum COP
    expression: T_e * (T_g - T_0) / (T_g * (T_0 - T_e))
    slips:
      - value: T_e / (T_0 - T_e)
        why: That is for a refrigerator driven by work.
      - value: T_g * (T_0 - T_e) / (T_e * (T_g - T_0))
        why: That is the heat supplied over the cooling.
      - value: T_0 * (T_g - T_e) / (T_g * (T_0 - T_e))
        why: That is the COP as a heat pump.
      - value: T_e * (T_g - T_0) / (T_0 * (T_0 - T_e))
        why: The engine's efficiency has $T_g$ in its denominator.
solution: |
  At best the plant is a Carnot engine between $T_g$ and $T_0$ that drives a Carnot refrigerator between $T_e$ and $T_0$. The COP is the product of the engine's efficiency and the refrigerator's COP: ${{ cop }}$.
examples:
  - source: The energy and entropy balances solved as a linear system.
    givens: {T_g: 390 K, T_0: 300 K, T_e: 275 K}
    answers: {cop: 2.5385}
