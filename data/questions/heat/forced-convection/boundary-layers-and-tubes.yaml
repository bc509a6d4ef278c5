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
    - {text: 'In laminar flow along the plate, the local coefficient varies as $x^{-1/2}$.', why: 'The thermal boundary layer thickens as $x^{1/2}$, and the coefficient varies inversely as its thickness.', tag: local}
    - {text: 'In laminar flow along the plate, four times the velocity gives twice the coefficient.', why: 'Nu varies as $\mathrm{Re}^{1/2}$, so four times the velocity multiplies the coefficient by $\sqrt{4} = 2$.', tag: speed}
    - {text: 'In fully developed laminar tube flow, the Nusselt number does not depend on the Reynolds number.', why: 'The shape of the developed temperature profile does not depend on the velocity, so Nu is a constant, 3.66 or 4.36.', tag: developed}
    - {text: 'With a uniform wall flux, the bulk temperature rises linearly along the tube.', why: 'Each unit of length adds the same heat to the same mass flow, so the bulk temperature rises at a constant rate.', tag: bulk}
    - {text: 'In fully developed laminar tube flow, a uniform flux gives a higher Nusselt number than a uniform wall temperature.', why: The fully developed Nusselt number is 4.36 for a uniform flux and 3.66 for a uniform wall temperature., tag: wall}
    - {text: The local coefficient is higher near the start of the heated tube than in the developed region., why: 'Near the entrance the thermal boundary layer is still thin, so the temperature gradient at the wall is steep.', tag: entry}
  wrong:
    - {text: 'In laminar flow of a liquid metal along the plate, the thermal boundary layer is thinner than the velocity layer.', why: 'A liquid metal has $\mathrm{Pr} \ll 1$, so its thermal layer is the thicker.', tag: prandtl}
    - {text: 'In laminar flow along the plate, the local coefficient varies as $x^{1/2}$.', why: 'It is $\mathrm{Nu}_x$ that varies as $x^{1/2}$; the coefficient $\mathrm{Nu}_x\,k/x$ varies as $x^{-1/2}$.', tag: local}
    - {text: 'In laminar flow along the plate, twice the velocity gives twice the coefficient.', why: 'Nu varies as $\mathrm{Re}^{1/2}$, so the coefficient is multiplied by $\sqrt{2}$.', tag: speed}
    - {text: 'In fully developed laminar tube flow, the Nusselt number varies as $\mathrm{Re}^{0.8}$.', why: That holds in turbulent flow; in laminar flow it is constant., tag: [developed, wall]}
    - {text: 'With a uniform wall temperature, the bulk temperature rises linearly along the tube.', why: 'The flux falls as the fluid is heated, so the bulk temperature approaches the wall temperature exponentially.', tag: bulk}
    - {text: 'In fully developed laminar tube flow, a uniform flux gives a lower Nusselt number than a uniform wall temperature.', why: 'A uniform flux gives the higher value, 4.36 against 3.66 for a uniform wall temperature.', tag: wall}
    - {text: The local coefficient rises from zero at the start of the heated tube to its developed value., why: 'The coefficient is maximum at the start, where the thermal boundary layer is thinnest, and falls to its developed value.', tag: entry}
