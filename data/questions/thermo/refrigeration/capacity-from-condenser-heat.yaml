title: Capacity of a refrigerator from its condenser
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: vapour-compression
givens:
  h1: {from: 388, to: 398, step: 2, unit: kJ/kg}
  h2: {from: 428, to: 440, step: 3, unit: kJ/kg}
  h3: {of: [242, 249, 256], unit: kJ/kg}
  Q_c: {from: 10, to: 40, step: 2, unit: kW}
let:
  mdot: {formula: Q_c / (h2 - h3), unit: kg/s}
  capacity: {formula: mdot * (h1 - h3), unit: kW}
text: In a simple vapour-compression cycle, the enthalpy is {{ h1 }} at the compressor inlet, {{ h2 }} at its outlet and {{
  h3 }} after the condenser. The condenser rejects {{ Q_c }}.
ask:
  capacity:
    prompt: The refrigerating capacity
    unit: kW
    decimals: 2
    slips:
      - value: Q_c - capacity
        why: This is the compressor power, $\dot m(h_2 - h_1)$, not the heat absorbed in the evaporator.
      - value: Q_c * (h2 - h3) / (h1 - h3)
        why: The ratio $(h_1 - h_3)/(h_2 - h_3)$ was inverted; the evaporator absorbs less than the condenser rejects.
      - value: Q_c
        why: This is the heat rejected in the condenser, which includes the compressor work as well as the load.
      - value: Q_c * h1 / h2
        why: This scales the heat by $h_1/h_2$; heat transfers depend on differences of enthalpy, not on its values.
      - value: 2 * capacity - Q_c
        why: The compressor's work was subtracted twice.
solution: |
  Let 1 be the compressor inlet, 2 its outlet and 3 the condenser outlet. Each kilogram rejects $h_2 - h_3$ in the condenser, so the mass flow rate is

  $$\dot m = \frac{Q_c}{h_2 - h_3} = \frac{ {{ Q_c|num }} }{ {{ h2|num }} - {{ h3|num }} } = {{ mdot }}$$
  ---
  Throttling leaves the enthalpy unchanged, so the refrigerant enters the evaporator with $h_3$ and leaves with $h_1$.

  $$Q_e = \dot m\,(h_1 - h_3) = {{ mdot|num }} \times ({{ h1|num }} - {{ h3|num }}) = {{ capacity }}$$
examples:
  - source: The first law for the plant and its COP, solved as a linear system.
    givens: {h1: 398 kJ/kg, h2: 440 kJ/kg, h3: 242 kJ/kg, Q_c: 20 kW}
    answers: {capacity: 15.758 kW}
