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
    marks: 2
  thrust:
    prompt: The thrust
    unit: kN
    decimals: 1
    marks: 2
    follows: mdot * (V1 - V2)
  power:
    prompt: The power extracted
    unit: kW
    decimals: 0
    marks: 2
    follows: mdot * (V1^2 - V2^2) / 2
    slips:
      - value: rho * pi * D^2 / 4 * V1 * (V1^2 - V2^2) / 2
        why: The mass flow rate was based on the upstream speed; the air crosses the rotor at the mean speed.
      - value: rho * pi * D^2 / 4 * V2 * (V1^2 - V2^2) / 2
        why: The mass flow rate was based on the speed in the far wake; the air crosses the rotor at the mean speed.
      - value: rho * pi * D^2 / 8 * V1^3
        why: This is the whole power in the wind, $\rho AV_1^3/2$; the air leaves with part of it.
      - value: mdot * (V1 - V2)^2 / 2
        why: This uses $(V_1 - V_2)^2$; the loss of kinetic energy depends on $V_1^2 - V_2^2$.
  coefficient:
    prompt: The power coefficient
    decimals: 3
    marks: 2
    follows: 8 * power / (rho * pi * D^2 * V1^3)
parts:
  - prompt: Show that the air crosses an ideal rotor at the mean of the upstream and far-wake speeds.
    points:
      - each: 2
        of:
          - {text: The thrust is the rate of loss of momentum., terms: [momentum]}
          - {text: The thrust times the speed at the rotor equals the rate of loss of kinetic energy., terms: [kinetic | Bernoulli]}
    answer: |
      Let the speed be $V_1$ upstream, $V$ at the rotor and $V_2$ in the far wake. The pressure is atmospheric at both ends of the stream tube, so the thrust is the rate of loss of momentum, $F = \dot m(V_1 - V_2)$. The power $FV$ that the air gives to the rotor equals its rate of loss of kinetic energy:

      $$\dot m(V_1 - V_2)V = \dot m(V_1^2 - V_2^2)/2$$

      Cancelling $\dot m(V_1 - V_2)$ gives $V = (V_1 + V_2)/2$.
  - prompt: Calculate the thrust on the rotor and the power extracted.
    asks: [mdot, thrust, power]
  - prompt: Determine the power coefficient.
    asks: [coefficient]
solution: |
  The air crosses an ideal rotor at the mean of the upstream speed $V_1$ and the far-wake speed $V_2$, so the mass flow rate is

  $$\dot m = \rho\,\frac{\pi D^2}{4}\,\frac{V_1 + V_2}{2} = {{ rho|num }} \times \frac{\pi \times {{ D|num }}^2}{4} \times \frac{ {{ V1|num }} + {{ V2|num }} }{2} = {{ mdot }}$$
  ---
  The thrust is the rate at which the air loses momentum.

  $$F = \dot m\,(V_1 - V_2) = {{ mdot|si }} \times ({{ V1|si }} - {{ V2|si }}) = {{ thrust|to('N') }} = {{ thrust }}$$
  ---
  The power is the rate at which the air loses kinetic energy.

  $$P = \frac{\dot m\,(V_1^{2} - V_2^{2})}{2} = \frac{ {{ mdot|si }} \times ({{ V1|si }}^{2} - {{ V2|si }}^{2})}{2} = {{ power|to('W') }} = {{ power }}$$
  ---
  The power coefficient is the power extracted divided by the power in the wind, $\rho AV_1^3/2$, where $A = \pi D^2/4$. In SI units,

  $$C_P = \frac{8\,P}{\rho\,\pi\,D^{2}\,V_1^{3} } = \frac{8 \times {{ power|si }} }{ {{ rho|si }} \times \pi \times {{ D|si }}^{2} \times {{ V1|si }}^{3} } = {{ coefficient }}$$
examples:
  - source: The induction factor's forms, 4a(1 − a) for thrust and 4a(1 − a)² for power.
    givens: {D: 45 m, V1: 12 m/s, V2: 7 m/s}
    answers: {mdot: 18131 kg/s, thrust: 90.655 kN, power: 861.22 kW, coefficient: 0.52228}
