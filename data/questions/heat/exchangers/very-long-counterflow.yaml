title: Outlet temperature of a very long exchanger
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  hot: {from: 120, to: 180, step: 10, unit: °C}
  cold: {from: 15, to: 35, step: 5, unit: °C}
  oil: {from: 1.2, to: 2.0, step: 0.2, unit: kg/s}
  water: {from: 1.4, to: 2.6, step: 0.2, unit: kg/s}
  oil_heat: {from: 2.0, to: 2.2, step: 0.1, unit: kJ/(kg·K)}
  water_heat: {from: 4.2, to: 4.2, step: 0.1, unit: kJ/(kg·K)}
let:
  ratio: oil*oil_heat/(water*water_heat)
  outlet: {formula: cold + ratio*(hot - cold), unit: °C}
text: Oil (specific heat {{ oil_heat }}) enters an insulated counterflow heat exchanger at {{ hot }} and {{ oil }}. Water
  (specific heat {{ water_heat }}) enters at {{ cold }} and {{ water }}, and stays liquid. The area is so large that adding
  more has no effect.
ask:
  outlet:
    prompt: The outlet temperature of the water
    unit: °C
    decimals: 1
    slips:
    - {value: cold + ratio/(1 + ratio)*(hot - cold), why: 'The outlets become equal in parallel flow, not in counterflow.'}
    - {value: hot, why: Only the stream of smaller capacity rate reaches the inlet temperature of the other.}
    - {value: hot - ratio*(hot - cold), why: The rise of the water was subtracted from the oil inlet temperature.}
    - {value: cold + (hot - cold)/2, why: The mean of the inlet temperatures ignores the energy balance.}
    - {value: cold + ratio*ratio*(hot - cold), why: The capacity ratio was applied twice.}
solution: |
  The oil has the smaller capacity rate, so it leaves at the inlet temperature of the water. With $C_r = ({{ oil|num }} \times {{ oil_heat|num }})/({{ water|num }} \times {{ water_heat|num }}) = {{ ratio }}$, the energy balance gives $T = {{ cold|num }} + {{ ratio }}({{ hot|num }} - {{ cold|num }}) = {{ outlet }}$.
examples:
- source: The counterflow effectiveness relation at NTU = 50.
  givens: {hot: 120 °C, cold: 15 °C, oil: 1.2 kg/s, water: 1.4 kg/s, oil_heat: 2.0 kJ/(kg·K), water_heat: 4.2 kJ/(kg·K)}
  answers: {outlet: 57.8571 °C}
