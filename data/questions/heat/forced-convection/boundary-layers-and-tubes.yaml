title: Thermal boundary layers and flow in tubes
exams: [gate, ese]
difficulty: medium
level: direct
family: [plate-boundary-layer, laminar-tube-nusselt]
text: >
  A fluid of constant properties is in steady forced flow, either through a heated round tube or along
  a hot isothermal flat plate. On the plate, $x$ is the distance from the leading edge.
statements:
  about: the heat transfer
  right:
    - {text: 'In laminar flow of an oil along the plate, the thermal boundary layer is thinner than the velocity layer.', why: 'An oil has $\mathrm{Pr} \gg 1$: momentum diffuses faster than heat.', tag: prandtl}
    - {text: 'In laminar flow along the plate, the local coefficient varies as $x^{-1/2}$.', why: 'The boundary layer thickens as $x^{1/2}$.', tag: local}
    - {text: 'In laminar flow along the plate, four times the speed gives twice the coefficient.', why: 'Nu varies as $\mathrm{Re}^{1/2}$.', tag: speed}
    - {text: 'In fully developed laminar tube flow, the Nusselt number does not depend on the Reynolds number.', why: It is 3.66 or 4.36 according to the condition at the wall., tag: developed}
    - {text: 'With a uniform wall flux, the bulk temperature rises linearly along the tube.', why: Each unit of length adds the same heat., tag: bulk}
    - {text: 'In fully developed laminar tube flow, a uniform flux gives a higher Nusselt number than a uniform wall temperature.', why: The values are 4.36 and 3.66., tag: wall}
    - {text: The local coefficient is higher near the start of the heated tube than in the developed region., why: The thermal boundary layer is still thin there., tag: entry}
  wrong:
    - {text: 'In laminar flow of a liquid metal along the plate, the thermal boundary layer is thinner than the velocity layer.', why: 'A liquid metal has $\mathrm{Pr} \ll 1$, so its thermal layer is the thicker.', tag: prandtl}
    - {text: 'In laminar flow along the plate, the local coefficient varies as $x^{1/2}$.', why: 'The local Nusselt number does; the coefficient varies as $x^{-1/2}$.', tag: local}
    - {text: 'In laminar flow along the plate, twice the speed gives twice the coefficient.', why: 'Nu varies as $\mathrm{Re}^{1/2}$, so the coefficient is multiplied by $\sqrt{2}$.', tag: speed}
    - {text: 'In fully developed laminar tube flow, the Nusselt number varies as $\mathrm{Re}^{0.8}$.', why: That holds in turbulent flow; in laminar flow it is constant., tag: [developed, wall]}
    - {text: 'With a uniform wall temperature, the bulk temperature rises linearly along the tube.', why: It approaches the wall's temperature ever more slowly., tag: bulk}
    - {text: 'In fully developed laminar tube flow, a uniform flux gives a lower Nusselt number than a uniform wall temperature.', why: It gives 4.36 against 3.66., tag: wall}
    - {text: The local coefficient rises from zero at the start of the heated tube to its developed value., why: 'It is greatest at the start, where the thermal layer is thinnest.', tag: entry}
solution: |
  Heat crosses the fluid next to a wall by conduction, so the coefficient $h = \mathrm{Nu}\,k/L$ is high where the
  thermal boundary layer is thin. It stays constant where the shape of the temperature profile no longer changes.
