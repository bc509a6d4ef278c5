title: Downstream velocity in a duct of unknown flow direction
exams: [gate, ese]
difficulty: hard
level: insight
givens:
  p_A: {of: [100, 110, 120], unit: kPa}
  T_A: {from: 300, to: 330, step: 5, unit: K}
  rise: {of: [12, 15, 18], unit: K}
  T_B: {formula: T_A + rise, step: 1, unit: K}
  k: {of: [0.93, 0.94, 1.06, 1.08]}
  p_B: {formula: k * p_A * (T_B / T_A)^3.5, step: 1, unit: kPa}
  V1: {from: 220, to: 260, step: 10, unit: m/s}
  cp: 1005 J/(kg·K)
  R: 287 J/(kg·K)
let:
  change: {formula: cp * ln(T_B / T_A) - R * ln(p_B / p_A), unit: J/(kg·K)}
  fall: {formula: sign(change) * (T_A - T_B), unit: K}
  downstream_speed: {formula: sqrt(V1^2 + 2 * cp * fall), unit: m/s}
text: Air flows steadily through an insulated horizontal duct of varying area. At section A it is at {{ p_A }} and {{ T_A
  }}, and at section B it is at {{ p_B }} and {{ T_B }}. The velocity at the upstream section is {{ V1 }}. Take
  $c_p = {{ cp }}$ and $R = {{ R }}$.
ask:
  downstream_speed:
    prompt: The velocity at the downstream section
    unit: m/s
    decimals: 1
    slips:
      - value: sqrt(V1^2 + 2 * cp * -fall)
        why: 'This takes the flow in the opposite direction, in which the entropy would fall; that is impossible in adiabatic flow.'
      - value: V1
        why: 'That is the upstream velocity; the temperature changes, so the kinetic energy must change too.'
      - value: sqrt(V1^2 + 2 * cp * (fall / 2))
        why: 'The factor 2 was left out. The kinetic energy is $V^2/2$, so the change of enthalpy is doubled.'
      - value: sqrt(V1^2 + 2 * cp * (-fall / 2))
        why: 'This takes the flow in the wrong direction, and also leaves out the factor 2 of the kinetic energy.'
      - value: sqrt(2 * cp * (T_B - T_A))
        why: This converts the difference of enthalpy into kinetic energy as if the air started from rest at the hotter section; the upstream velocity must be included.
solution: |
  In adiabatic flow the entropy can only rise downstream, which fixes the direction.

  $$s_B - s_A = c_p\,\ln \frac{T_B}{T_A} - R\,\ln \frac{p_B}{p_A} = {{ cp|num }} \times \ln \frac{ {{ T_B|num }} }{ {{ T_A|num }} } - {{ R|num }} \times \ln \frac{ {{ p_B|num }} }{ {{ p_A|num }} } = {{ change }}$$
  ---
  Since $s_B - s_A = {{ change }}$ is {% if k < 1 %}positive, the air flows from A to B, and the upstream temperature minus the downstream one is $\Delta T = {{ T_A|num }} - {{ T_B|num }} = {{ fall }}${% else %}negative, the air flows from B to A, and the upstream temperature minus the downstream one is $\Delta T = {{ T_B|num }} - {{ T_A|num }} = {{ fall }}${% endif %}. With no heat or work transfer, $c_pT + V^2/2$ is constant, so

  $$V_2 = \sqrt{V_1^{2} + 2\,c_p\,\Delta T} = \sqrt{ {{ V1|num }}^{2} + 2 \times {{ cp|num }} \times {{ fall|num }} } = {{ downstream_speed }}$$
unprinted: [rise, k]
examples:
  - source: The sections ordered by T/p^(R/c_p), and root finding on the stagnation enthalpy.
    givens: {p_A: 100 kPa, T_A: 305 K, rise: 12 K, T_B: 317 K, k: 0.93, p_B: 106 kPa, V1: 220 m/s}
    answers: {downstream_speed: 155.82 m/s}
