title: Fill factor of a solar module
exams: [ese, rpsc]
difficulty: easy
level: direct
givens:
  V_oc: {from: 36, to: 46, step: 1, unit: V}
  I_sc: {from: 8, to: 10, step: 0.5, unit: A}
  k: {of: [0.78, 0.8, 0.82]}
  V_m: {formula: k * V_oc, step: 0.5, unit: V}
  I_m: {formula: 0.91 * I_sc, step: 0.1, unit: A}
  A: {of: [1.6, 1.8, 2], unit: m^2}
  G: 1000 W/m^2
let:
  fill_factor: V_m * I_m / (V_oc * I_sc)
  efficiency: {formula: V_m * I_m / (A * G), unit: '%'}
text: 'The figure shows the characteristic of a solar module, on which M is the point of maximum power. [[efficiency: The
  module has an area of {{ A }} and receives {{ G }}.]]'
figure:
  use: thermo.machines.solar_module
  with: {open_circuit: V_oc, short: I_sc, voltage: V_m, current: I_m}
ask:
  fill_factor:
    prompt: The fill factor
    decimals: 3
    within: [0, 1]
    slips:
      - value: V_m / V_oc
        why: The ratio of the currents was left out.
      - value: I_m / I_sc
        why: The ratio of the voltages was left out.
      - value: 1 - fill_factor
        why: This is 1 minus the fill factor, the part of the rectangle $V_{oc}I_{sc}$ that the maximum power does not fill.
      - value: fill_factor / 2
        why: The power is the whole rectangle under M, not a triangle.
  efficiency:
    prompt: The maximum efficiency of the module
    unit: '%'
    decimals: 2
    within: [0, 100]
    slips:
      - value: V_oc * I_sc / (A * G)
        why: This takes the power as $V_{oc}I_{sc}$, but these two do not occur together; the maximum power is that at M.
      - value: efficiency * fill_factor
        why: The power at M was multiplied by the fill factor, which it already includes.
      - value: V_m * I_m / (G * (1 m**2))
        why: The power was divided by the irradiance alone, which must first be multiplied by the area.
      - value: efficiency / 2
        why: The power is the whole rectangle under M, not a triangle.
      - value: V_oc * I_m / (A * G)
        why: The open-circuit voltage was used in place of the voltage at M.
forms: [mcq, nat, linked]
solution: |
  The fill factor is the maximum power, $V_mI_m$ at M, divided by the product of the open-circuit voltage $V_{oc}$ and the short-circuit current $I_{sc}$. These two are the intercepts of the curve on the axes.

  $$\mathrm{FF} = \frac{V_m\,I_m}{V_{oc}\,I_{sc} } = \frac{ {{ V_m|num }} \times {{ I_m|num }} }{ {{ V_oc|num }} \times {{ I_sc|num }} } = {{ fill_factor }}$$
  ---
  The efficiency is the maximum power, $V_mI_m$ at M, divided by the radiation $G$ received on the area $A$.

  $$\eta = \frac{V_m\,I_m}{A\,G} = \frac{ {{ V_m|num }} \times {{ I_m|num }} }{ {{ A|num }} \times {{ G|num }} } = {{ efficiency }}$$
unprinted: [k]
examples:
  - source: The product of the voltage and current ratios, and the efficiency through it.
    givens: {V_oc: 41 V, I_sc: 8.5 A, k: 0.78, V_m: 32 V, I_m: 7.7 A, A: 2 m^2}
    answers: {fill_factor: 0.70703, efficiency: 12.32 %}
