title: Power and thrust of an ideal wind rotor
exams: [ese]
difficulty: medium
level: multi-step
family: actuator-disc
givens:
  D: {from: 30, to: 80, step: 5, unit: m}
  V1: {from: 9, to: 13, step: 1, unit: m/s}
  V2: {from: 5, to: 7, step: 0.5, unit: m/s}
  rho: 1.2 kg/m^3
let:
  mdot: {formula: rho * pi * D^2 / 4 * (V1 + V2) / 2, unit: kg/s}
  thrust: {formula: mdot * (V1 - V2), unit: kN}
  power: {formula: mdot * (V1^2 - V2^2) / 2, unit: kW}
  coefficient: 8 * power / (rho * pi * D^2 * V1^3)
require: [V2 < 0.65 * V1]
text: An ideal wind rotor of {{ D }} diameter slows a wind of {{ V1 }} to {{ V2 }} in the far wake. The density of the air
  is {{ rho }}.
ask:
  mdot:
    prompt: The mass flow rate through the rotor
    unit: kg/s
    decimals: 0
    marks: 3
  thrust:
    prompt: The thrust
    unit: kN
    decimals: 1
    marks: 3
    follows: mdot * (V1 - V2)
  power:
    prompt: The power extracted
    unit: kW
    decimals: 0
    marks: 3
    follows: mdot * (V1^2 - V2^2) / 2
    slips:
      - value: rho * pi * D^2 / 4 * V1 * (V1^2 - V2^2) / 2
        why: The air has already slowed when it reaches the disc.
      - value: rho * pi * D^2 / 4 * V2 * (V1^2 - V2^2) / 2
        why: At the disc the air is faster than in the far wake.
      - value: rho * pi * D^2 / 8 * V1^3
        why: That is all the power in the wind.
      - value: mdot * (V1 - V2)^2 / 2
        why: The loss of energy is the difference of the squares.
  coefficient:
    prompt: The power coefficient
    decimals: 3
    marks: 3
    follows: 8 * power / (rho * pi * D^2 * V1^3)
parts:
  - prompt: Calculate the thrust on the rotor and the power extracted.
    asks: [mdot, thrust, power]
  - prompt: Determine the power coefficient.
    asks: [coefficient]
solution: |
  The air crosses the disc at the mean of the two speeds.

  $$\dot m = \frac{\frac{\rho\,\pi\,D^{2} }{4}\,(V_1 + V_2)}{2} = \frac{\frac{ {{ rho|num }} \times \pi \times {{ D|num }}^{2} }{4} \times ({{ V1|num }} + {{ V2|num }})}{2} = {{ mdot }}$$
  ---
  The thrust is the loss of momentum.

  $$F = \dot m\,(V_1 - V_2) = {{ mdot|si }} \times ({{ V1|si }} - {{ V2|si }}) = {{ thrust|to('N') }} = {{ thrust }}$$
  ---
  The power is the loss of kinetic energy.

  $$P = \frac{\dot m\,(V_1^{2} - V_2^{2})}{2} = \frac{ {{ mdot|si }} \times ({{ V1|si }}^{2} - {{ V2|si }}^{2})}{2} = {{ power|to('W') }} = {{ power }}$$
  ---
  The power coefficient is the power extracted over the power in the wind, and cannot exceed the Betz limit of 0.593. In SI units,

  $$C_P = \frac{8\,P}{\rho\,\pi\,D^{2}\,V_1^{3} } = \frac{8 \times {{ power|si }} }{ {{ rho|si }} \times \pi \times {{ D|si }}^{2} \times {{ V1|si }}^{3} } = {{ coefficient }}$$
examples:
  - source: The induction factor's forms, 4a(1 − a) for thrust and 4a(1 − a)² for power.
    givens: {D: 45 m, V1: 12 m/s, V2: 7 m/s}
    answers: {mdot: 18131 kg/s, thrust: 90.655 kN, power: 861.22 kW, coefficient: 0.52228}
