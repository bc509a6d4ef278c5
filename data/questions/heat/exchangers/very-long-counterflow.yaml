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
text: |
  Oil ($c_p = {{ oil_heat }}$) enters an insulated counterflow heat exchanger at {{ hot }}, with a mass flow rate of
  {{ oil }}. Water ($c_p = {{ water_heat }}$) enters at {{ cold }}, with a mass flow rate of {{ water }}, and remains
  liquid. The heat transfer area is so large that a further increase has no effect.
ask:
  outlet:
    prompt: The outlet temperature of the water
    unit: °C
    decimals: 1
    slips:
    - {value: cold + ratio/(1 + ratio)*(hot - cold), why: 'The outlets become equal in parallel flow, not in counterflow.'}
    - {value: hot, why: Only the stream of smaller capacity rate reaches the inlet temperature of the other.}
    - {value: hot - ratio*(hot - cold), why: This subtracts the temperature rise of the water from the oil inlet temperature; it must be added to the water inlet temperature.}
    - {value: cold + (hot - cold)/2, why: The mean of the inlet temperatures ignores the energy balance.}
    - {value: cold + ratio*ratio*(hot - cold), why: This squares the capacity ratio; the water is heated by $C_h/C_c$ times the fall in oil temperature.}
solution: |
  The ratio of the capacity rates $\dot mc_p$ of the oil and the water is

  $$\frac{C_h}{C_c} = \frac{ {{ oil|num }} \times {{ oil_heat|num }} }{ {{ water|num }} \times {{ water_heat|num }} } = {{ ratio }}$$

  The oil has the smaller capacity rate, so its temperature changes more. With an unlimited area in counterflow, it is
  cooled to the inlet temperature of the water. The energy balance $C_c(T_{c,o} - T_{c,i}) = C_h(T_{h,i} - T_{c,i})$ gives

  $$T_{c,o} = T_{c,i} + \frac{C_h}{C_c}(T_{h,i} - T_{c,i}) = {{ cold|num }} + {{ ratio }}\,({{ hot|num }} - {{ cold|num }}) = {{ outlet }}$$
examples:
- source: The counterflow effectiveness relation at NTU = 50.
  givens: {hot: 120 °C, cold: 15 °C, oil: 1.2 kg/s, water: 1.4 kg/s, oil_heat: 2.0 kJ/(kg·K), water_heat: 4.2 kJ/(kg·K)}
  answers: {outlet: 57.8571 °C}
