title: Heat loss from a measured drag
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  drag: {from: 0.2, to: 0.9, step: 0.1, unit: N}
  speed: {from: 15, to: 40, step: 5, unit: m/s}
  plate: {from: 60, to: 120, step: 10, unit: °C}
  air: {from: 20, to: 30, step: 5, unit: °C}
  heat: 1007 J/(kg·K)
  prandtl: 0.7
let:
  conductance: {formula: drag * heat / (speed * prandtl^(2 / 3)), unit: W/K}
  loss: {formula: conductance * (plate - air), unit: W}
text: |
  A thin flat plate, kept at {{ plate }}, lies parallel to a stream of air at {{ air }} and {{ speed }}. The total drag
  on it is {{ drag }}. For the air, $c_p = {{ heat }}$ and $\mathrm{Pr} = {{ prandtl }}$.
ask:
  loss:
    prompt: The rate at which the plate loses heat by convection
    unit: W
    decimals: 0
    slips:
      - value: loss / 2
        why: This halves the drag for one face; the total drag corresponds to the heat lost by both faces.
      - with: {prandtl: 1}
        why: 'This leaves out $\mathrm{Pr}^{2/3}$; the simple Reynolds analogy holds only for a Prandtl number of 1.'
      - with: {prandtl: 1 / prandtl}
        why: 'This multiplies by $\mathrm{Pr}^{2/3}$; the Stanton number is $C_f/2$ divided by it.'
      - value: 2 * loss
        why: 'This equates $\mathrm{St}\,\mathrm{Pr}^{2/3}$ to $C_f$ instead of $C_f/2$.'
      - with: {prandtl: prandtl^1.5}
        why: The Prandtl number is raised to the power 2/3, not 1.
solution: |
  The drag is all skin friction, so the Reynolds–Colburn analogy $\mathrm{St}\,\mathrm{Pr}^{2/3} = C_f/2$ applies. With
  the drag $F = C_f\,\rho AU^2/2$ and $\mathrm{St} = h/(\rho c_pU)$, it becomes $h\,\mathrm{Pr}^{2/3}/(\rho c_pU) = F/(\rho AU^2)$, so

  $$hA = \frac{Fc_p}{U\,\mathrm{Pr}^{2/3}} = \frac{ {{ drag|si }} \times {{ heat|si }} }{ {{ speed|si }} \times {{ prandtl }}^{2/3}} = {{ conductance }}$$
  ---
  $$Q = hA(T_s - T_\infty) = {{ conductance|si }}\,({{ plate|num }} - {{ air|num }}) = {{ loss }}$$
examples:
  - source: A laminar plate sized for this drag by Blasius' law, and its loss from Pohlhausen's Nusselt number.
    givens: {drag: 0.7 N, speed: 20 m/s, plate: 90 °C, air: 20 °C}
    answers: {loss: 3129.42 W}
