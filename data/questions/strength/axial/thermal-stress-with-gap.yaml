title: Thermal stress after a gap closes
exams: [gate, ese, ssc]
difficulty: medium
level: multi-step
family: thermal-stress
givens:
  metal:
    rows:
      - {material: steel, modulus: 200 GPa, expansivity: 12e-6 1/K}
      - {material: brass, modulus: 100 GPa, expansivity: 19e-6 1/K}
      - {material: aluminium alloy, modulus: 70 GPa, expansivity: 23e-6 1/K}
  length: {of: [400, 500, 600, 750, 800, 1000], unit: mm}
  gap: {of: [0.15, 0.2, 0.25, 0.3, 0.4, 0.5], unit: mm}
  rise: {from: 50, to: 110, step: 10, unit: delta_degC}
solver: strength.axial.heated_bar_with_gap
let:
  millionths: expansivity * 1 K * 1000000
require: [free_expansion > 1.5 * gap, free_expansion < 6 * gap, stress < 180 MPa, abs(free_expansion / gap - 2) > 0.04]
text: >
  A uniform {{ material }} bar, {{ length }} long, is fixed at one end. There is a gap of {{ gap }} between its
  other end and a rigid wall. The bar is heated uniformly by {{ rise }}, and remains straight and elastic. Take
  $E = {{ modulus }}$ and the coefficient of linear expansion as {{ expansivity }}.
figure: strength.axial.bar_with_gap
ask:
  closing_rise:
    prompt: The rise in temperature at which the bar first touches the wall
    unit: delta_degC
    decimals: 2
    tolerance: 2 %
    options_between: [0, rise]
  stress:
    prompt: The magnitude of the final compressive stress in the bar
    unit: MPa
    decimals: 1
    options_between: [0, 100 * stress]
    marks: 3
    follows: modulus * expansivity * (rise - closing_rise)
    slips:
      - {with: {gap: 0 mm}, why: That ignores the gap; the bar expands freely until the gap has closed.}
      - {value: modulus * gap / length, why: 'Stress comes from the expansion that is prevented, not from the part allowed.'}
      - {value: modulus * (free_expansion + gap) / length, why: 'The gap is taken from the free expansion, not added to it.'}
      - {with: {gap: 2 * gap}, why: 'That subtracts the gap twice, but there is a gap at one end only.'}
      - {value: stress / 2, why: 'That shares the prevented expansion between the two ends; all of it strains the one bar.'}
parts:
  - At what rise in temperature does the gap close? Calculate the final stress in the bar.
solution: |
  The coefficient of expansion is $\alpha = {{ millionths }} \times 10^{-6}$ per kelvin, and the gap is $c = {{ gap }}$.
  ---
  The gap closes when $\alpha L\,\Delta T = c$, at a rise of

  $$\frac{c}{\alpha L} = \frac{ {{ gap|num }} }{ {{ millionths }} \times 10^{-6} \times {{ length|num }} } = {{ closing_rise }}$$
  ---
  The free expansion of the bar would be

  $$\alpha L\,\Delta T = {{ millionths }} \times 10^{-6} \times {{ length|num }} \times {{ rise|num }} = {{ free_expansion }}$$
  ---
  Only the part that the wall prevents causes stress:

  $$\sigma = E\,\frac{\alpha L\,\Delta T - c}{L} = {{ modulus|num('MPa') }} \times \frac{ {{ free_expansion|num }} - {{ gap|num }} }{ {{ length|num }} } = {{ stress }}$$
examples:
  - source: The stress at which thermal and elastic strains together just fill the gap, by scipy's brentq. The closing rise by the same search, at zero stress.
    givens: {material: steel, modulus: 200 GPa, expansivity: 12e-6 1/K, length: 1000 mm, gap: 0.4 mm, rise: 80 delta_degC}
    answers: {closing_rise: 33.333 delta_degC, stress: 112 MPa}
