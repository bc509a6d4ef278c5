title: Minimum work to freeze water
exams: [gate, ese]
difficulty: hard
level: insight
givens:
  m: {from: 5, to: 50, step: 1, unit: kg}
  T0: {from: 298, to: 313, step: 3, unit: K}
  T_f: 273 K
  c: 4.19 kJ/(kg·K)
  L: 334 kJ/kg
let:
  heat: {formula: m * (c * (T0 - T_f) + L), unit: kJ}
  fall: {formula: m * (c * ln(T0 / T_f) + L / T_f), unit: kJ/K}
  work: {formula: T0 * fall - heat, unit: kJ}
text: A refrigerator turns {{ m }} of water at the room temperature of {{ T0 }} into ice at {{ T_f }}, and rejects heat to
  the room. The specific heat of water is {{ c }} and its latent heat of fusion is {{ L }}.
ask:
  work:
    prompt: The minimum work required
    unit: kJ
    decimals: 0
    slips:
      - value: heat * (T0 / T_f - 1)
        why: This applies the COP at the freezing point to all the heat; the sensible heat is removed at higher temperatures, with a higher COP.
      - value: m * L * (T0 / T_f - 1)
        why: The work of cooling the water was left out.
      - value: m * L * (1 - T_f / T0)
        why: That uses a heat pump's COP and leaves out the cooling.
      - value: heat
        why: This is the heat removed from the water, not the work input.
      - value: T0 * fall
        why: This is the heat rejected to the room; the heat removed from the water must be subtracted from it.
solution: |
  The water is cooled from the room temperature $T_0$ to $T_f$ and then frozen, so the heat removed is

  $$Q = m\,(c\,(T_0 - T_f) + L) = {{ m|num }} \times ({{ c|num }} \times ({{ T0|num }} - {{ T_f|num }}) + {{ L|num }}) = {{ heat }}$$
  ---
  The water is not at one temperature, so no single COP applies. Its entropy falls by

  $$\Delta S = m\,\left(c\,\ln \frac{T_0}{T_f} + \frac{L}{T_f}\right) = {{ m|num }} \times \left({{ c|num }} \times \ln \frac{ {{ T0|num }} }{ {{ T_f|num }} } + \frac{ {{ L|num }} }{ {{ T_f|num }} }\right) = {{ fall|to('kJ/K', 6) }}$$
  ---
  The work is a minimum when no entropy is generated. The room then gains exactly this entropy, and so receives the heat $T_0\,\Delta S$. By the first law, the work is the heat rejected minus the heat removed.

  $$W = T_0\,\Delta S - Q = {{ T0|num }} \times {{ fall|num('kJ/K', 6) }} - {{ heat|num }} = {{ work }}$$
examples:
  - source: Quadrature of δQ/COP over the cooling, plus the freezing.
    givens: {m: 36 kg, T0: 301 K}
    answers: {work: 1442.8 kJ}
