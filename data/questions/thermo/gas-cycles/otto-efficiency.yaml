title: Otto efficiency from the cylinder's volumes
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: otto-efficiency
givens:
  swept: {from: 250, to: 800, step: 10, unit: cm^3}
  clearance: {from: 30, to: 120, step: 5, unit: cm^3}
  gamma: 1.4
solver: thermo.gas_cycles.otto
require: [compression_ratio > 5.9, compression_ratio < 10.1]
text: >
  The cylinder of a petrol engine has a swept volume of {{ swept }} and a clearance volume of
  {{ clearance }}. Take the ratio of specific heats as {{ gamma }}.
ask:
  efficiency:
    prompt: The air-standard efficiency of the Otto cycle for this engine
    unit: '%'
    decimals: 1
    tolerance: 0.5
    within: [0, 100]
    options_between: ['0.2', '0.8']
    slips:
      - with: {swept: swept - clearance}
        why: The compression ratio is $(V_s + V_c)/V_c$, not $V_s/V_c$.
      - value: 1 - compression_ratio^(-1 / gamma)
        why: The exponent of the compression ratio is $\gamma - 1$, not $1/\gamma$.
      - value: 1 - (1 - efficiency) / gamma
        why: Heat is supplied at constant volume, so it takes $c_v$, not $c_p$.
      - value: 1 - (1 - efficiency) * gamma
        why: Heat is rejected at constant volume, so it takes $c_v$, not $c_p$.
      - value: 1 - compression_ratio^((1 - gamma) / gamma)
        why: The exponent $(\gamma - 1)/\gamma$ goes with a ratio of pressures, not of volumes.
      - value: 1 - efficiency
        why: That is the fraction of the heat supplied that is rejected.
solution: |
  The efficiency of the Otto cycle is fixed by the compression ratio:

  $$r = \frac{V_s + V_c}{V_c} = \frac{ {{ swept|num }} + {{ clearance|num }} }{ {{ clearance|num }} } = {{ compression_ratio }}$$
  ---
  Heat is added and rejected at constant volume, so $\eta = 1 - (T_4 - T_1)/(T_3 - T_2)$. The isentropic processes give $T_2/T_1 = T_3/T_4 = r^{\gamma - 1}$, and hence

  $$\eta = 1 - \frac{1}{r^{\gamma - 1} } = 1 - \frac{1}{ {{ compression_ratio }}^{0.4} } = {{ efficiency|si }} = {{ efficiency }}$$
solution_figure: thermo.gas_cycles.otto
examples:
  - source: The area of the p–V loop by scipy's quad, over the heat added at constant volume.
    givens: {swept: 490 cm^3, clearance: 70 cm^3}
    answers: {efficiency: 56.472 %}
