title: Composite wall with two materials side by side
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  first: {from: 40, to: 80, step: 10, unit: mm}
  middle: {from: 100, to: 200, step: 25, unit: mm}
  last: {from: 30, to: 60, step: 10, unit: mm}
  upper: {of: [0.2, 0.3, 0.4], unit: m}
  lower: {of: [0.5, 0.6, 0.7], unit: m}
  k_a: {of: [20, 30, 40], unit: W/(m·K)}
  k_b: {of: [12, 15, 18], unit: W/(m·K)}
  k_c: {of: [4, 5, 6], unit: W/(m·K)}
  k_d: {of: [10, 15, 25], unit: W/(m·K)}
  difference: {from: 100, to: 250, step: 25, unit: K}
let:
  area: {formula: (upper + lower) * 1 m, unit: m^2}
  ends: {formula: (first / k_a + last / k_d) / area, unit: K/W}
  pair: {formula: middle / ((k_b * upper + k_c * lower) * 1 m), unit: K/W}
  heat: {formula: difference / (ends + pair), unit: kW}
text: |
  The wall shown is 1 m deep normal to the figure. Materials A, B, C and D have conductivities of {{ k_a|num }},
  {{ k_b|num }}, {{ k_c|num }} and {{ k_d }}, respectively. The left face is {{ difference }} hotter than the right. Take every plane
  normal to the heat flow as isothermal, and neglect contact resistance.
figure: heat.walls.series_parallel_wall
ask:
  heat:
    prompt: The steady rate of heat transfer
    unit: kW
    decimals: 2
    slips:
      - value: difference / (ends + middle / ((k_b + k_c) / 2 * area))
        why: This takes the simple mean of the conductivities of B and C; they must be weighted by area.
      - value: difference / (ends + middle / (k_b * upper * 1 m))
        why: 'This leaves out C, which carries heat in parallel with B.'
      - value: difference / (ends + middle / (k_b * upper * 1 m) + middle / (k_c * lower * 1 m))
        why: B and C are in parallel, not in series.
      - value: difference / (ends + middle / ((k_b + k_c) * area))
        why: Each of B and C has only its own share of the area.
      - value: difference / pair
        why: This counts only B and C; the layers A and D add their resistances in series.
      - value: difference / (ends + middle / (k_c * lower * 1 m))
        why: 'This leaves out B, which carries heat in parallel with C.'
solution: |
  The resistance of a plane layer is $L/(kA)$. Layers A and D are in series, each over the whole area
  $A = ({{ upper|si }} + {{ lower|si }}) \times 1 = {{ area }}$:

  $$R_A + R_D = \frac{L_A/k_A + L_D/k_D}{A} = \frac{ {{ first|si }}/{{ k_a|si }} + {{ last|si }}/{{ k_d|si }} }{ {{ area|si }} } = {{ ends }}$$
  ---
  B and C are in parallel, so their conductances $kA/L$ add:

  $$R_{BC} = \frac{L_B}{k_BA_B + k_CA_C} = \frac{ {{ middle|si }} }{ {{ k_b|si }} \times {{ upper|si }} + {{ k_c|si }} \times {{ lower|si }} } = {{ pair }}$$
  ---
  $$Q = \frac{\Delta T}{R_A + R_D + R_{BC} } = \frac{ {{ difference|si }} }{ {{ ends|si }} + {{ pair|si }} }\ \mathrm{W} = {{ heat }}$$
examples:
  - source: The two interface temperatures solved from nodal balances by numpy.
    givens: {first: 40 mm, middle: 150 mm, last: 60 mm, upper: 0.2 m, lower: 0.7 m, k_a: 20 W/(m·K), k_b: 15 W/(m·K), k_c: 6 W/(m·K),
      k_d: 10 W/(m·K), difference: 250 K}
    answers: {heat: 8.41121 kW}
