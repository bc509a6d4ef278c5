title: Volumetric efficiency and brake mean effective pressure
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  V_s: {from: 1.2, to: 2.4, step: 0.2, unit: litre}
  N: {from: 2400, to: 4200, step: 300, unit: 1/min}
  power: {formula: V_s * N * (450 kPa), step: 1, unit: kW}
  b: {from: 0.27, to: 0.3, step: 0.01, unit: kg/(kW·h)}
  A: {of: [13.5, 14, 14.5]}
  rho: {of: [1.16, 1.18, 1.2], unit: kg/m^3}
let:
  swept: {formula: V_s * N / 2, unit: m^3/s}
  mean_pressure: {formula: power / swept, unit: kPa}
  air: {formula: A * b * power, unit: kg/h}
  efficiency: {formula: air / (rho * swept), unit: '%'}
text: A four-stroke engine of {{ V_s }} displacement gives a brake power of {{ power }} at {{ N|num }} rpm. Its brake specific
  fuel consumption is {{ b }} and its air–fuel ratio is {{ A }}. The density of the intake air is {{ rho }}.
ask:
  mean_pressure:
    prompt: The brake mean effective pressure
    unit: kPa
    decimals: 0
    marks: 2
  air:
    prompt: The air consumption
    unit: kg/h
    decimals: 1
    marks: 2
  efficiency:
    prompt: The volumetric efficiency
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 2
    follows: air / (rho * swept)
    slips:
      - value: efficiency / 2
        why: This takes one suction stroke in every revolution; a four-stroke engine has one in two revolutions.
      - value: (A + 1) * b * power / (rho * swept)
        why: This adds the fuel to the air; the volumetric efficiency is based on the air alone.
      - value: air / ((1.293 kg/m**3) * swept)
        why: The density is that of the intake air, not of air at 0 °C.
      - value: (A - 1) * b * power / (rho * swept)
        why: 'This subtracts the fuel from the air, but the air–fuel ratio already counts the air alone.'
parts:
  - prompt: Calculate the brake mean effective pressure.
    asks: [mean_pressure]
  - prompt: Determine the air consumption and the volumetric efficiency.
    asks: [air, efficiency]
  - prompt: Give four reasons why the volumetric efficiency of a naturally aspirated engine is less than 100%.
    points:
      - take: 4
        of:
          - {text: Pressure is lost in the intake passages and valve., terms: [pressure, valve | manifold | filter | throttle]}
          - {text: The hot walls heat the charge and lower its density., terms: [heat | heated | hot]}
          - {text: Residual gas re-expands and takes up part of the stroke., terms: [residual]}
          - {text: The valve timing suits one speed only., terms: [timing]}
          - {text: Exhaust back pressure hinders the clearing of the cylinder., terms: [back pressure]}
          - {text: Fuel vapour displaces some of the air., terms: [vapour | vapor]}
    answer: >
      The charge loses pressure in the filter, manifold and inlet valve, so the cylinder fills at less than atmospheric
      pressure. It is heated by the hot port, valve and cylinder walls, which lowers its density further. The residual
      gas in the clearance space is above the intake pressure, and re-expands over part of the suction stroke before
      fresh charge can enter. The valve timing suits one speed only. Other acceptable reasons are that exhaust
      back pressure hinders the clearing of the cylinder and that fuel vapour displaces some of the air.
solution: |
  A four-stroke engine completes one cycle in two revolutions. With $V_s$ in m³ and $N = {{ N|num }}/60 = {{ N|si }}$ rev/s, the volume swept per second in the suction strokes is

  $$\dot V_s = \frac{V_s\,N}{2} = \frac{ {{ V_s|si }} \times {{ N|si }} }{2} = {{ swept }}$$
  ---
  The brake mean effective pressure is the work per unit of swept volume.

  $$p_b = \frac{P}{\dot V_s} = \frac{ {{ power|num }} }{ {{ swept|num }} } = {{ mean_pressure }}$$
  ---
  The fuel flow is the specific fuel consumption $b$ times the brake power $P$, and the air flow is that times the air–fuel ratio $A$:

  $$\dot m_a = A\,b\,P = {{ A }} \times {{ b|num }} \times {{ power|num }} = {{ air }}$$
  ---
  The volumetric efficiency is the ratio of this flow to the mass of intake air that would fill the swept volume:

  $$\eta_v = \frac{\dot m_a}{\rho\,\dot V_s} = \frac{ {{ air|num }}/3600}{ {{ rho|num }} \times {{ swept|num }} } = {{ efficiency }}$$
examples:
  - source: The work, fuel and air of a single cycle.
    givens: {V_s: 2.4 litre, N: 3300 1/min, power: 59 kW, b: 0.3 kg/(kW·h), A: 14, rho: 1.2 kg/m^3}
    answers: {mean_pressure: 893.94 kPa, air: 247.8 kg/h, efficiency: 86.911 %}
