title: Raising the efficiency of a Carnot engine
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
givens:
  T2: {from: 280, to: 320, step: 5, unit: K}
  eta1: {from: 30, to: 44, step: 2, unit: '%'}
  eta2: {from: 50, to: 64, step: 2, unit: '%'}
let:
  T_a: {formula: T2 / (1 - eta1), unit: K}
  T_b: {formula: T2 / (1 - eta2), unit: K}
  rise: {formula: T_b - T_a, unit: K}
text: A Carnot engine with its sink at {{ T2 }} has an efficiency of {{ eta1 }}. This is to be raised to {{ eta2 }} with the
  same sink.
ask:
  rise:
    prompt: The required increase in the source temperature
    unit: K
    decimals: 1
    slips:
      - value: T2 - T_a * (1 - eta2)
        why: That is the fall needed in the sink temperature with the same source.
      - value: T_b
        why: This is the new source temperature; the initial one must be subtracted from it.
      - value: T_b - T2
        why: The sink temperature was subtracted from the new source temperature, instead of the initial source temperature.
      - value: T2 * (eta2 - eta1)
        why: This multiplies the sink temperature by the change in efficiency; the source temperature is $T_2/(1 - \eta)$, which is not linear in $\eta$.
solution: |
  With the source at $T$ and the sink at $T_2$, the Carnot efficiency is $\eta = 1 - T_2/T$, so $T = T_2/(1 - \eta)$. The initial source temperature is

  $$T_a = \frac{T_2}{1 - \eta_1} = \frac{ {{ T2|num }} }{1 - {{ eta1|si }} } = {{ T_a }}$$
  ---
  The new source temperature is

  $$T_b = \frac{T_2}{1 - \eta_2} = \frac{ {{ T2|num }} }{1 - {{ eta2|si }} } = {{ T_b }}$$
  ---
  The rise is their difference.

  $$\Delta T = T_b - T_a = {{ T_b|num }} - {{ T_a|num }} = {{ rise }}$$
examples:
  - source: Quadrature of dT/dη.
    givens: {T2: 315 K, eta1: 42 %, eta2: 58 %}
    answers: {rise: 206.9 K}
