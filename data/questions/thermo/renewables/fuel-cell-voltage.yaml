title: Reversible voltage of a hydrogen fuel cell
exams: [ese]
difficulty: easy
level: direct
givens:
  table:
    rows:
      - {H: 242.8 kJ/mol, G: 223.9 kJ/mol}
      - {H: 243.8 kJ/mol, G: 219.1 kJ/mol}
      - {H: 244.8 kJ/mol, G: 214 kJ/mol}
      - {H: 245.6 kJ/mol, G: 208.8 kJ/mol}
      - {H: 246.4 kJ/mol, G: 203.5 kJ/mol}
      - {H: 247.2 kJ/mol, G: 198.1 kJ/mol}
      - {H: 247.9 kJ/mol, G: 192.6 kJ/mol}
  F: 96485 A·s/mol
  N: {from: 20, to: 90, step: 2, exact: true}
let:
  voltage: {formula: N * G / (2 * F), unit: V}
  efficiency: {formula: G / H, unit: '%'}
text: 'A stack has {{ N }} hydrogen–oxygen fuel cells in series. At its working temperature, the Gibbs function falls by {{
  G }} of hydrogen [[efficiency: and the enthalpy by {{ H }}]]. The Faraday constant is {{ F|num }} C/mol.'
ask:
  voltage:
    prompt: The reversible voltage of the stack
    unit: V
    decimals: 1
    slips:
      - value: 2 * voltage
        why: This takes one electron per molecule of hydrogen; each molecule gives two.
      - value: voltage / 2
        why: This takes four electrons per molecule of hydrogen; four are transferred per molecule of oxygen, but two per molecule of hydrogen.
      - value: 4 * voltage
        why: The energy was multiplied by the two electrons per molecule, instead of divided by them.
    spare: [H]
  efficiency:
    prompt: The maximum efficiency
    unit: '%'
    decimals: 1
    within: [0, 100]
forms: [mcq, nat, linked]
solution: |
  The maximum electrical work is the fall $\Delta G$ in the Gibbs function. Each mole of hydrogen releases two moles of electrons, a charge of $2F$, so one cell gives the voltage $\Delta G/(2F)$. For $N$ cells in series, with $\Delta G$ in J/mol,

  $$E = \frac{N\,\Delta G}{2F} = \frac{ {{ N }} \times {{ G|si }} }{2 \times {{ F|si }} } = {{ voltage }}$$
  ---
  The maximum efficiency is the maximum electrical work, $\Delta G$, divided by the fall in enthalpy, $\Delta H$.

  $$\eta = \frac{\Delta G}{\Delta H} = \frac{ {{ G|num }} }{ {{ H|num }} } = {{ efficiency }}$$
examples:
  - source: The energy of one molecule over two elementary charges.
    givens: {H: 247.2 kJ/mol, G: 198.1 kJ/mol, N: 44}
    answers: {voltage: 45.17 V, efficiency: 80.138 %}
