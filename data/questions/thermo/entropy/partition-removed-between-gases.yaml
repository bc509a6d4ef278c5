title: Entropy generated when two gases mix
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  n1: {from: 0.2, to: 0.8, step: 0.1, unit: kmol}
  n2: {from: 0.3, to: 0.9, step: 0.1, unit: kmol}
  T1: {from: 400, to: 600, step: 50, unit: K}
  T2: {from: 280, to: 320, step: 20, unit: K}
  Ru: 8.314 kJ/(kmol·K)
let:
  T_f: {formula: (n1 * T1 + n2 * T2) / (n1 + n2), unit: K}
  S_T: {formula: 2.5 * Ru * (n1 * ln(T_f / T1) + n2 * ln(T_f / T2)), unit: kJ/K}
  generated: {formula: S_T + (n1 + n2) * Ru * ln(2), unit: kJ/K}
text: The rigid, insulated box shown holds {{ n1 }} of nitrogen at {{ T1 }} and {{ n2 }} of oxygen at {{ T2 }}, in equal volumes.
  The partition is removed. Both gases are ideal, with $\bar c_v = 2.5\bar R$ and $\bar R = {{ Ru }}$.
figure:
  use: thermo.processes.divided_box
  with: {left: '''Nitrogen''', right: '''Oxygen''', divider: '''Partition'''}
ask:
  generated:
    prompt: The entropy generated
    unit: kJ/K
    decimals: 2
    tolerance: 1 %
    slips:
      - value: S_T
        why: That is the effect of the temperature changes alone; each gas also expands to fill the whole box.
      - value: generated - S_T
        why: That is the effect of the volume changes alone; the equalising of the temperatures also generates entropy.
      - value: S_T + n1 * Ru * ln(2)
        why: This counts the expansion of the nitrogen alone; the oxygen also doubles its volume.
      - value: S_T + 2 * (generated - S_T)
        why: This uses the total number of moles for the expansion of each gas; each term takes only the moles of that gas.
      - value: 2.5 * Ru * (n1 * ln(T1 / T_f) + n2 * ln(T_f / T2)) + generated - S_T
        why: 'This takes the temperature term of the nitrogen as positive; it is negative, since the nitrogen cools.'
solution: |
  There is no heat or work transfer, so the internal energy is unchanged. The molar heat capacities are equal, so the final temperature is the mean weighted by the moles:

  $$T_f = \frac{n_1\,T_1 + n_2\,T_2}{n_1 + n_2} = \frac{ {{ n1|num }} \times {{ T1|num }} + {{ n2|num }} \times {{ T2|num }} }{ {{ n1|num }} + {{ n2|num }} } = {{ T_f }}$$
  ---
  For each gas, $\Delta S = n\bar c_v\ln(T_f/T) + n\bar R\ln(V_f/V)$. The temperature terms add up to

  $$\Delta S_T = 2.5\,\bar R\,\left(n_1\,\ln \frac{T_f}{T_1} + n_2\,\ln \frac{T_f}{T_2}\right) = 2.5 \times {{ Ru|num }} \times \left({{ n1|num }} \times \ln \frac{ {{ T_f|num }} }{ {{ T1|num }} } + {{ n2|num }} \times \ln \frac{ {{ T_f|num }} }{ {{ T2|num }} }\right) = {{ S_T }}$$
  ---
  Each gas also expands to twice its volume. The box is isolated, so the total rise in entropy is the entropy generated:

  $$S_{gen} = \Delta S_T + (n_1 + n_2)\,\bar R\,\ln 2 = {{ S_T|num }} + ({{ n1|num }} + {{ n2|num }}) \times {{ Ru|num }} \times \ln 2 = {{ generated }}$$
examples:
  - source: The entropy of each gas from its temperature and partial pressure.
    givens: {n1: 0.8 kmol, n2: 0.8 kmol, T1: 400 K, T2: 300 K}
    answers: {generated: 9.5634 kJ/K}
