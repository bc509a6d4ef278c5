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
        why: This is the COP of a Carnot refrigerator driven by work; heat at $T_g$ can be only partly converted into work.
      - value: T_g * (T_0 - T_e) / (T_e * (T_g - T_0))
        why: This is the heat supplied divided by the cooling effect, the reciprocal of the COP.
      - value: T_0 * (T_g - T_e) / (T_g * (T_0 - T_e))
        why: This is the COP as a heat pump, based on the heat rejected at $T_0$ instead of that absorbed at $T_e$.
      - value: T_e * (T_g - T_0) / (T_0 * (T_0 - T_e))
        why: This takes the Carnot efficiency as $(T_g - T_0)/T_0$; its denominator is $T_g$.
solution: |
  The COP is a maximum when the plant is reversible. It is then equivalent to a Carnot engine between $T_g$ and $T_0$, which converts the heat supplied $Q_g$ into work $W$, driving a Carnot refrigerator that absorbs $Q_e$ at $T_e$:

  $$\frac{W}{Q_g} = \frac{T_g - T_0}{T_g}, \qquad \frac{Q_e}{W} = \frac{T_e}{T_0 - T_e}$$

  Multiplying the two,

  $$\text{COP} = \frac{Q_e}{Q_g} = {{ cop }}$$
examples:
  - source: The energy and entropy balances solved as a linear system.
    givens: {T_g: 390 K, T_0: 300 K, T_e: 275 K}
    answers: {cop: 2.5385}
