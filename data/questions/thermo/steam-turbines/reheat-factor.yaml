title: Internal efficiency from the stage drops
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
givens:
  h_a: {from: 250, to: 290, step: 10, unit: kJ/kg}
  h_b: {from: 260, to: 300, step: 10, unit: kJ/kg}
  h_c: {from: 270, to: 310, step: 10, unit: kJ/kg}
  h_s: {formula: (h_a + h_b + h_c) / 1.055, step: 5, unit: kJ/kg}
  eta_s: {from: 0.72, to: 0.8, step: 0.02}
let:
  factor: (h_a + h_b + h_c) / h_s
  efficiency: {formula: eta_s * factor, unit: '%'}
text: The three stages of a steam turbine have isentropic enthalpy drops of {{ h_a }}, {{ h_b }} and {{ h_c }}, and each has
  an efficiency of {{ eta_s }}. The isentropic drop from the turbine's inlet state to its exhaust pressure is {{ h_s }}.
ask:
  efficiency:
    prompt: The internal efficiency of the turbine
    unit: '%'
    decimals: 1
    tolerance: 0.5
    within: [0, 100]
    slips:
      - value: eta_s
        why: This is the stage efficiency; later stages recover part of the earlier losses, so the turbine efficiency is higher.
      - value: eta_s / factor
        why: The stage efficiency was divided by the reheat factor instead of multiplied by it.
      - value: eta_s^3
        why: The three stage efficiencies were multiplied together; it is the works of the stages that add.
      - value: 1 / factor
        why: That is the reciprocal of the reheat factor.
      - value: eta_s * factor^2
        why: The reheat factor was applied twice.
solution: |
  The reheat factor is the sum of the isentropic drops of the stages divided by the overall isentropic drop, $h_s$.

  $$\mathrm{RF} = \frac{h_a + h_b + h_c}{h_s} = \frac{ {{ h_a|num }} + {{ h_b|num }} + {{ h_c|num }} }{ {{ h_s|num }} } = {{ factor }}$$
  ---
  With the stage efficiency $\eta_s$, the actual work is $\eta_s(h_a + h_b + h_c)$. The internal efficiency is this work divided by $h_s$.

  $$\eta = \eta_s\,\mathrm{RF} = {{ eta_s }} \times {{ factor }} = {{ efficiency }}$$
examples:
  - source: The actual drops of the stages, added.
    givens: {h_a: 250 kJ/kg, h_b: 280 kJ/kg, h_c: 310 kJ/kg, h_s: 795 kJ/kg, eta_s: 0.78}
    answers: {efficiency: 82.415 %}
