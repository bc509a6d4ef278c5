title: Length of a tube with an isothermal wall
exams: [gate, ese]
difficulty: medium
level: multi-step
family: laminar-tube-nusselt
givens:
  flow: {from: 4, to: 10, step: 1, unit: g/s}
  diameter: {of: [10, 12, 15], unit: mm}
  inlet: {from: 15, to: 25, step: 5, unit: °C}
  outlet: {from: 55, to: 75, step: 5, unit: °C}
  wall: {of: [90, 95, 100], unit: °C}
  conductivity: 0.63 W/(m·K)
  heat: 4180 J/(kg·K)
let:
  film: {formula: 3.66 * conductivity / diameter, unit: W/(m^2·K)}
  units: ln((wall - inlet) / (wall - outlet))
  length: {formula: flow * heat * units / (film * pi * diameter), unit: m}
text: |
  Water ($c_p = {{ heat }}$, $k = {{ conductivity }}$) flows at {{ flow }} through a tube of diameter {{ diameter }},
  whose wall is kept at {{ wall }}. The flow is laminar, and is fully developed both hydrodynamically and thermally.
ask:
  length:
    prompt: The length of tube that heats the water from {{ inlet }} to {{ outlet }}
    unit: m
    decimals: 2
    slips:
      - value: length / 2
        why: This bases the Nusselt number on the radius; for a tube it is based on the diameter.
      - value: length / ln(10)
        why: This uses the logarithm to base 10; the natural logarithm is needed.
      - value: length * 3.66 / 4.36
        why: 'This uses Nu = 4.36, which holds for a uniform heat flux; a uniform wall temperature gives 3.66.'
      - value: length / units * (outlet - inlet) / (wall - inlet)
        why: 'This uses the inlet temperature difference throughout; the difference decays along the tube, so its log mean is needed.'
      - value: length / units * (outlet - inlet) / (wall - outlet)
        why: This uses the outlet temperature difference throughout; the log mean difference is needed.
      - value: 2 * length
        why: The perimeter is $\pi D$, not $\pi R$.
solution: |
  In fully developed laminar flow with a uniform wall temperature, $\mathrm{Nu} = hD/k = 3.66$. So
  $h = 3.66 \times {{ conductivity|si }}/{{ diameter|si }} = {{ film }}$.
  ---
  An energy balance on a length $dx$ gives $\dot mc_p\,dT = h\pi D(T_w - T)\,dx$. Integrating from inlet to outlet,

  $$\frac{h\pi DL}{\dot mc_p} = \ln\frac{T_w - T_i}{T_w - T_o} = \ln\frac{ {{ wall|num }} - {{ inlet|num }} }{ {{ wall|num }} - {{ outlet|num }} } = {{ units }}$$
  ---
  $$L = {{ units }}\,\frac{\dot mc_p}{h\pi D} = \frac{ {{ units }} \times {{ flow|si }} \times {{ heat|si }} }{ {{ film|si }} \times \pi \times {{ diameter|si }} } = {{ length }}$$
examples:
  - source: The energy balance integrated by quad with the ht library's laminar Nusselt number.
    givens: {flow: 10 g/s, diameter: 15 mm, inlet: 15 °C, outlet: 55 °C, wall: 95 °C}
    answers: {length: 3.99973 m}
