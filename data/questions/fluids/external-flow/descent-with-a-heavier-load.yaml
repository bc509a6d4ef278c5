title: Descent of a parachute with a new load
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: parachute
givens:
  speed: {from: 4, to: 7, step: 0.5, unit: m/s}
  mass: {from: 70, to: 100, step: 10, unit: kg}
  new_mass: {from: 130, to: 180, step: 10, unit: kg}
  dense: 1.2 kg/m^3
  thin: {of: [0.8, 0.9, 1], unit: kg/m^3}
let:
  new: {formula: speed * sqrt(new_mass / mass * dense / thin), unit: m/s}
text: |
  A parachute descends at a steady {{ speed }} with a total mass of {{ mass }}, in air of density {{ dense }}. Its drag
  coefficient is constant; neglect buoyancy.
ask:
  new:
    prompt: Its steady speed with a total mass of {{ new_mass }}, in air of density {{ thin }},
    unit: m/s
    decimals: 2
    slips:
      - value: speed * new_mass / mass * dense / thin
        why: The square root has been omitted; the drag varies as $V^2$.
      - with: {thin: dense}
        why: This ignores the change of density, to which the drag is proportional.
      - value: speed * sqrt(new_mass / mass * thin / dense)
        why: The density ratio is inverted; the parachute falls faster in air of lower density.
      - value: speed * new_mass / mass * sqrt(dense / thin)
        why: This takes $V \propto m$; since the drag varies as $V^2$, $V \propto \sqrt{m}$.
solution: |
  In steady descent the drag balances the weight: $mg = C_D\rho AV^2/2$, so $V \propto \sqrt{m/\rho}$:

  $$V_2 = V_1\sqrt{\frac{m_2}{m_1}\,\frac{\rho_1}{\rho_2}} = {{ speed|si }}\sqrt{\frac{ {{ new_mass|si }} }{ {{ mass|si }} } \times \frac{ {{ dense|si }} }{ {{ thin|si }} }} = {{ new }}$$
examples:
  - source: The fall integrated to its steady speed by solve_ivp.
    givens: {speed: 6.5 m/s, mass: 90 kg, new_mass: 180 kg, thin: 1 kg/m^3}
    answers: {new: 10.0698 m/s}
