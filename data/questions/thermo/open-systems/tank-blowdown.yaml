title: Air left in a discharging insulated tank
exams: [gate, ese]
difficulty: hard
level: insight
givens:
  V: {from: 0.5, to: 3, step: 0.25, unit: m^3}
  p1: {from: 800, to: 1500, step: 100, unit: kPa}
  p2: {from: 250, to: 400, step: 50, unit: kPa}
  T1: {from: 340, to: 420, step: 20, unit: K}
  R: 0.287 kJ/(kg·K)
  gamma: 1.4
let:
  T2: {formula: T1 * (p2 / p1)^((gamma - 1) / gamma), unit: K}
  mass_left: {formula: p2 * V / (R * T2), unit: kg}
text: A rigid, insulated tank of {{ V }} holds air at {{ p1 }} and {{ T1 }}. A valve lets air escape slowly until the pressure
  in the tank is {{ p2 }}. Take $R = {{ R }}$ and $\gamma = {{ gamma }}$.
ask:
  mass_left:
    prompt: The mass of air left in the tank
    unit: kg
    decimals: 2
    slips:
      - value: p2 * V / (R * T1)
        why: This keeps the initial temperature, but the air in the tank cools as it expands and pushes the rest out.
      - value: p1 * V / (R * T1) - mass_left
        why: This is the mass that escapes, $m_1 - m_2$, not the mass left.
      - value: p2 * V / (R * (T1 * (p2 / p1)^(gamma - 1)))
        why: The exponent $\gamma - 1$ belongs to a volume ratio; for a pressure ratio it is $(\gamma - 1)/\gamma$.
      - value: p2 * V / (R * (T1 * T1 / T2))
        why: The air cools; the pressure ratio was inverted.
      - value: p1 * V / (R * T1)
        why: This is the initial mass, $p_1V/(RT_1)$, before any air escapes.
solution: |
  The air that stays in the tank expands slowly and without heat transfer, so its entropy is constant.

  $$T_2 = T_1\,\left(\frac{p_2}{p_1}\right)^{(\gamma - 1)/\gamma} = {{ T1|num }} \times \left(\frac{ {{ p2|num }} }{ {{ p1|num }} }\right)^{({{ gamma }} - 1)/{{ gamma }} } = {{ T2 }}$$
  ---
  This air finally fills the whole tank, so by the ideal-gas equation its mass is

  $$m_2 = \frac{p_2\,V}{R\,T_2} = \frac{ {{ p2|num }} \times {{ V|num }} }{ {{ R|num }} \times {{ T2|num }} } = {{ mass_left }}$$
examples:
  - source: Integration of the tank's energy balance d(mu) = h dm.
    givens: {V: 2.5 m^3, p1: 1300 kPa, p2: 350 kPa, T1: 420 K}
    answers: {mass_left: 10.561 kg}
