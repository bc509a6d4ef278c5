title: Swept volume of a refrigerator's compressor
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  table:
    rows:
      - {h1: 386 kJ/kg, v1: 0.1483 m^3/kg, h4: 249 kJ/kg, r_p: 6.7}
      - {h1: 386 kJ/kg, v1: 0.1483 m^3/kg, h4: 256 kJ/kg, r_p: 7.7}
      - {h1: 390 kJ/kg, v1: 0.1214 m^3/kg, h4: 249 kJ/kg, r_p: 5.4}
      - {h1: 390 kJ/kg, v1: 0.1214 m^3/kg, h4: 256 kJ/kg, r_p: 6.2}
      - {h1: 393 kJ/kg, v1: 0.1002 m^3/kg, h4: 249 kJ/kg, r_p: 4.4}
      - {h1: 393 kJ/kg, v1: 0.1002 m^3/kg, h4: 256 kJ/kg, r_p: 5.1}
  Q: {from: 5, to: 15, step: 1, unit: kW}
  N: {of: [720, 960, 1440], unit: 1/min}
  c: {of: [0.03, 0.04, 0.05]}
  n: 1.12
let:
  mdot: {formula: Q / (h1 - h4), unit: kg/s}
  eta_v: 1 + c - c * r_p^(1 / n)
  swept: {formula: mdot * v1 / (eta_v * N), unit: litre}
text: An R-134a refrigerator has a capacity of {{ Q }}. The refrigerant enters the evaporator with $h = {{ h4 }}$, and enters
  the compressor with $h = {{ h1 }}$ and $v = {{ v1 }}$. The single-acting compressor runs at {{ N|num }} rpm, with a pressure
  ratio of {{ r_p }}, a clearance ratio of {{ c }} and an index of re-expansion of {{ n }}.
ask:
  mdot:
    prompt: The refrigerant flow
    unit: kg/s
    decimals: 4
    marks: 3
  eta_v:
    prompt: The volumetric efficiency
    options_between: [0, 1]
    decimals: 3
    marks: 3
  swept:
    prompt: The swept volume of the compressor
    unit: litre
    decimals: 3
    marks: 3
    follows: mdot * v1 / (eta_v * N)
    slips:
      - value: mdot * v1 / (1 * N)
        why: The clearance reduces the volume drawn in.
      - value: mdot * v1 / (1 / eta_v * N)
        why: The volume drawn in is divided by the volumetric efficiency.
      - value: 2 * swept
        why: A compressor draws in once in every revolution, not in every second one.
      - value: swept / 2
        why: That is for a double-acting compressor.
      - value: mdot * v1 / ((1 + c - c * r_p^n) * N)
        why: The volume ratio is the pressure ratio to the power $1/n$.
parts:
  - prompt: Calculate the refrigerant flow and the volumetric efficiency.
    asks: [mdot, eta_v]
  - prompt: Determine the swept volume of the compressor.
    asks: [swept]
solution: |
  The flow is the capacity over the refrigerating effect.

  $$\dot m = \frac{\dot Q}{h_1 - h_4} = \frac{ {{ Q|num }} }{ {{ h1|num }} - {{ h4|num }} } = {{ mdot }}$$
  ---
  The clearance gas re-expands before suction begins.

  $$\eta_v = 1 + c - c\,r_p^{1/n} = 1 + {{ c }} - {{ c }} \times {{ r_p }}^{1/{{ n }} } = {{ eta_v }}$$
  ---
  There is one suction stroke in each revolution. In SI units,

  $$V_s = \frac{\dot m\,v_1}{\eta_v\,N} = \frac{ {{ mdot|si }} \times {{ v1|si }} }{ {{ eta_v }} \times {{ N|si }} } = {{ swept|to('m^3') }} = {{ swept }}$$
examples:
  - source: Root finding on the mass in the cylinder at the two dead centres.
    givens: {h1: 390 kJ/kg, v1: 0.1214 m^3/kg, h4: 256 kJ/kg, r_p: 6.2, Q: 14 kW, N: 1440 1/min, c: 0.05}
    answers: {mdot: 0.10448 kg/s, eta_v: 0.79505, swept: 0.66472 litre}
