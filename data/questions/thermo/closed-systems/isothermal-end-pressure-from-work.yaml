title: Final pressure from the work of an isothermal expansion
exams: [gate, ese, rpsc]
difficulty: medium
level: direct
family: isothermal-expansion
givens:
  p1: {from: 500, to: 1000, step: 50, unit: kPa}
  V1: {from: 0.1, to: 0.4, step: 0.05, unit: m^3}
  k: {from: 0.5, to: 0.8, step: 0.1}
  W: {formula: k * p1 * V1, step: 5, unit: kJ}
let:
  end_pressure: {formula: p1 * exp(-W / (p1 * V1)), unit: kPa}
text: An ideal gas at {{ p1 }} occupies {{ V1 }}. It expands reversibly at constant temperature in a closed system and receives
  {{ W }} of heat.
ask:
  end_pressure:
    prompt: The final pressure
    unit: kPa
    decimals: 0
    slips:
      - value: p1 * 10^(-W / (p1 * V1))
        why: This takes the antilogarithm to base 10; the work contains the natural logarithm.
      - value: p1 - W / V1
        why: This takes the work as $V_1(p_1 - p_2)$; isothermal work is $p_1V_1\ln(p_1/p_2)$.
      - value: p1 / (1 + W / (p1 * V1))
        why: That takes the work as $p_1(V_2 - V_1)$, though the pressure falls.
      - value: p1 - end_pressure
        why: 'That is the fall in pressure, $p_1 - p_2$, not the final pressure.'
      - value: p1 * exp(-W / (p1 * V1) / 2.303)
        why: The factor 2.303 belongs with a common logarithm, not a natural one.
solution: |
  The internal energy of an ideal gas is constant at constant temperature, so the heat received equals the work $W$. With $pV$ constant, $W = \int p\,dV = p_1V_1\ln(p_1/p_2)$. Hence $\ln(p_2/p_1) = -W/(p_1V_1)$, and

  $$p_2 = p_1\,\exp \left(\frac{-W}{p_1\,V_1}\right) = {{ p1|num }} \times \exp \left(\frac{-{{ W|num }} }{ {{ p1|num }} \times {{ V1|num }} }\right) = {{ end_pressure }}$$
unprinted: [k]
examples:
  - source: Root finding on the quadrature of p dV.
    givens: {p1: 750 kPa, V1: 0.2 m^3, k: 0.8, W: 120 kJ}
    answers: {end_pressure: 337 kPa}
