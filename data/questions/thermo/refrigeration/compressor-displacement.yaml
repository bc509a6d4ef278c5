title: Swept volume of a refrigerator's compressor
exams: [gate, ese]
difficulty: medium
level: multi-step
family: compressor-clearance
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
    prompt: The mass flow rate of refrigerant
    unit: kg/s
    decimals: 4
    marks: 2
  eta_v:
    prompt: The volumetric efficiency
    options_between: [0, 1]
    decimals: 3
    marks: 2
  swept:
    prompt: The swept volume of the compressor
    unit: litre
    decimals: 3
    marks: 3
    follows: mdot * v1 / (eta_v * N)
    slips:
      - value: mdot * v1 / (1 * N)
        why: The volumetric efficiency was left out; the clearance gas re-expands, so less than the swept volume is drawn in.
      - value: mdot * v1 / (1 / eta_v * N)
        why: The suction volume was multiplied by the volumetric efficiency instead of divided by it.
      - value: 2 * swept
        why: This assumes one suction in two revolutions, as in a four-stroke engine; a compressor draws in once in every revolution.
      - value: swept / 2
        why: This assumes two suction strokes per revolution, but the compressor is single-acting.
      - value: mdot * v1 / ((1 + c - c * r_p^n) * N)
        why: This uses $r_p^n$ for the re-expansion; the volume ratio is $r_p^{1/n}$.
      - value: mdot * v1 / ((1 - c * r_p^(1 / n) - c) * N)
        why: The clearance ratio was subtracted in $\eta_v = 1 + c - c\,r_p^{1/n}$, instead of added.
parts:
  - prompt: Derive an expression for the clearance volumetric efficiency of a reciprocating compressor.
    points:
      - each: 1.5
        of:
          - {text: 'The clearance gas re-expands to $cV_sr_p^{1/n}$ before suction begins.', terms: [expands | re-expands | expansion]}
          - {text: 'The suction volume divided by the swept volume is $1 + c - c\,r_p^{1/n}$.', terms: [1 + c]}
    answer: |
      Let $V_s$ be the swept volume, $c$ the clearance ratio and $r_p$ the pressure ratio. At the end of delivery the clearance volume $cV_s$ holds gas at the delivery pressure. This gas expands according to $pV^n = \text{constant}$, and the suction valve opens only when its volume has become $cV_sr_p^{1/n}$. Suction ends at the full cylinder volume, $V_s + cV_s$. The volumetric efficiency is the volume drawn in divided by the swept volume:

      $$\eta_v = \frac{V_s + cV_s - cV_sr_p^{1/n}}{V_s} = 1 + c - c\,r_p^{1/n}$$
  - prompt: Determine the mass flow rate of refrigerant and the swept volume of the compressor.
    asks: [mdot, eta_v, swept]
solution: |
  The mass flow rate is the capacity divided by the refrigerating effect, the rise in enthalpy from $h_4$ to $h_1$ in the evaporator.

  $$\dot m = \frac{\dot Q}{h_1 - h_4} = \frac{ {{ Q|num }} }{ {{ h1|num }} - {{ h4|num }} } = {{ mdot }}$$
  ---
  [[not long: The clearance gas re-expands by the volume ratio $r_p^{1/n}$ before suction begins.]] With the clearance ratio $c$ and pressure ratio $r_p$, the volumetric efficiency is

  $$\eta_v = 1 + c - c\,r_p^{1/n} = 1 + {{ c }} - {{ c }} \times {{ r_p }}^{1/{{ n }} } = {{ eta_v }}$$
  ---
  The compressor draws in $\eta_vV_s$ in each revolution, and must handle the volume flow rate $\dot mv_1$. With $N = {{ N|num }}/60 = {{ N|si }}$ rev/s,

  $$V_s = \frac{\dot m\,v_1}{\eta_v\,N} = \frac{ {{ mdot|si }} \times {{ v1|si }} }{ {{ eta_v }} \times {{ N|si }} } = {{ swept|to('m^3') }} = {{ swept }}$$
examples:
  - source: Root finding on the mass in the cylinder at the two dead centres.
    givens: {h1: 390 kJ/kg, v1: 0.1214 m^3/kg, h4: 256 kJ/kg, r_p: 6.2, Q: 14 kW, N: 1440 1/min, c: 0.05}
    answers: {mdot: 0.10448 kg/s, eta_v: 0.79505, swept: 0.66472 litre}
