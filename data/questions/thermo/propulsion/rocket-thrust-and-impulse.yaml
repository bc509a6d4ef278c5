title: Specific impulse of a rocket
exams: [ese, rpsc]
difficulty: easy
level: multi-step
givens:
  mdot: {from: 40, to: 80, step: 10, unit: kg/s}
  V_e: {from: 2200, to: 2800, step: 100, unit: m/s}
  A_e: {from: 0.3, to: 0.5, step: 0.05, unit: m^2}
  p_e: {from: 60, to: 90, step: 10, unit: kPa}
  p_a: {of: [10, 20, 25], unit: kPa}
let:
  thrust: {formula: mdot * V_e + (p_e - p_a) * A_e, unit: kN}
  impulse: {formula: thrust / (mdot * g), unit: s}
text: A rocket burns {{ mdot }} of propellant. The gas leaves at {{ V_e }} and {{ p_e }} through a nozzle of exit area {{ A_e }}, and
  the ambient pressure is {{ p_a }}.
ask:
  impulse:
    prompt: The specific impulse
    unit: s
    decimals: 0
    tolerance: 1 %
    slips:
      - value: (mdot * V_e + (p_e - p_a) * (0 * A_e)) / (mdot * g)
        why: The pressure thrust was left out.
      - value: (mdot * V_e + (p_e - p_a) * -A_e) / (mdot * g)
        why: The pressure thrust was subtracted; an exit pressure above the ambient adds to the thrust.
      - value: (mdot * V_e + (p_e - -p_a) * A_e) / (mdot * g)
        why: The ambient pressure is subtracted, not added.
      - value: (mdot * V_e + p_e * A_e) / (mdot * g)
        why: The ambient pressure was left out; the pressure thrust is $(p_e - p_a)A_e$.
      - value: (mdot * V_e / 2 + (p_e - p_a) * A_e) / (mdot * g)
        why: The momentum thrust is $\dot mV_e$; the factor 1/2 belongs to kinetic energy only.
solution: |
  The thrust is the momentum flow of the jet plus the force of the excess pressure on the exit area. In SI units,

  $$F = \dot m\,V_e + (p_e - p_a)\,A_e = {{ mdot|si }} \times {{ V_e|si }} + ({{ p_e|si }} - {{ p_a|si }}) \times {{ A_e|si }} = {{ thrust|to('N') }} = {{ thrust }}$$
  ---
  The specific impulse is the thrust per unit weight flow of propellant. In SI units,

  $$I_{sp} = \frac{F}{\dot m\,g} = \frac{ {{ thrust|si }} }{ {{ mdot|si }} \times 9.81} = {{ impulse }}$$
examples:
  - source: The effective exhaust velocity from the nozzle's stream thrust, over g.
    givens: {mdot: 40 kg/s, V_e: 2200 m/s, A_e: 0.45 m^2, p_e: 90 kPa, p_a: 25 kPa}
    answers: {impulse: 298.8 s}
