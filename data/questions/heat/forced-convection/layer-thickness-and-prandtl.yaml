title: Thermal layer from the velocity layer
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: plate-boundary-layer
givens:
  thickness: {from: 2, to: 9, step: 0.5, unit: mm}
  viscosity: {of: [0.002, 0.004, 0.008, 0.015, 0.03], unit: Pa·s}
  heat: {from: 1900, to: 2400, step: 100, unit: J/(kg·K)}
  conductivity: {of: [0.13, 0.14, 0.15], unit: W/(m·K)}
let:
  prandtl: viscosity * heat / conductivity
  thermal: {formula: thickness / cbrt(prandtl), unit: mm}
text: |
  An oil ($\mu = {{ viscosity }}$, $c_p = {{ heat }}$, $k = {{ conductivity }}$) is in laminar flow over an isothermal
  flat plate that is heated from its leading edge. At one section the velocity boundary layer is {{ thickness }} thick.
ask:
  thermal:
    prompt: The thickness of the thermal boundary layer at that section
    unit: mm
    decimals: 3
    tolerance: 3 %
    slips:
      - value: thickness * cbrt(prandtl)
        why: 'This multiplies by $\mathrm{Pr}^{1/3}$; with a Prandtl number above 1 the thermal layer is the thinner one.'
      - value: thickness / sqrt(prandtl)
        why: The exponent is 1/3, not 1/2.
      - value: thickness / prandtl
        why: 'This divides by Pr itself; the ratio of the thicknesses is $\mathrm{Pr}^{1/3}$.'
      - value: thickness
        why: The layers are equally thick only when the Prandtl number is 1.
solution: |
  The Prandtl number compares the diffusion of momentum with that of heat:
  $\mathrm{Pr} = \mu c_p/k = {{ viscosity|si }} \times {{ heat|si }}/{{ conductivity|si }} = {{ prandtl }}$.
  ---
  In laminar flow $\delta/\delta_t \approx \mathrm{Pr}^{1/3}$, so
  $\delta_t = \delta/\mathrm{Pr}^{1/3} = {{ thickness|num }}/{{ prandtl }}^{1/3} = {{ thermal }}$.
examples:
  - source: The ratio of the ht library's laminar-plate Nusselt numbers, extended to Pr = 1 and taken at the oil's Prandtl number.
    givens: {thickness: 5.5 mm, viscosity: 0.004 Pa·s, heat: 2000 J/(kg·K), conductivity: 0.13 W/(m·K)}
    answers: {thermal: 1.39309 mm}
