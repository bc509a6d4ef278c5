title: Capillary rise in a tube
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: capillarity
givens:
  liquid:
    rows:
      - {tension: 0.073 N/m, density: 998 kg/m^3}  # water at 20 °C
      - {tension: 0.068 N/m, density: 988 kg/m^3}  # water at 50 °C
      - {tension: 0.063 N/m, density: 1260 kg/m^3}  # glycerol
      - {tension: 0.048 N/m, density: 1110 kg/m^3}  # ethylene glycol
      - {tension: 0.032 N/m, density: 910 kg/m^3}  # olive oil
  bore: {from: 0.4, to: 1.6, step: 0.1, unit: mm}
  contact: {of: [20, 25, 30, 35, 40], unit: degree}
solver: fluids.properties.capillary_rise
text: >
  A long open tube of internal diameter {{ bore }} is dipped vertically in a liquid of
  density {{ density }} and surface tension {{ tension }}. The angle of contact is {{ contact }}.
  Take $g = 9.81\ \text{m/s}^2$.
ask:
  rise:
    prompt: The height to which the liquid rises in the tube, above the free surface outside,
    unit: mm
    decimals: 1
    within: [10.5, 75]
    slips:
      - {value: rise / 2, why: 'In $2\sigma\cos\theta/(\rho g r)$ the length is the radius, not the diameter.'}
      - {value: 2 * rise, why: 'In $4\sigma\cos\theta/(\rho g d)$ the length is the diameter, not the radius.'}
      - {value: rise / cos(contact), why: 'Only the vertical component of the surface tension, $\sigma\cos\theta$, lifts the liquid.'}
      - {value: rise * tan(contact), why: 'The angle of contact is measured from the wall, so the vertical component has $\cos\theta$, not $\sin\theta$.'}
      - {value: rise / 4, why: 'The cross-section of the column is $\pi d^2/4$, not $\pi d^2$.'}
      - {value: 2 * rise / cos(contact), why: 'That uses the radius in $4\sigma/(\rho g d)$, and leaves out the angle of contact.'}
      - {value: 4 * rise, why: 'That uses the radius for the diameter, and counts two surfaces as in a soap film; a meniscus has one.'}
solution: |
  The vertical pull of surface tension round the bore, $\pi d\sigma\cos\theta$, carries the weight of the
  column, $\rho g h\,\pi d^2/4$. So

  $$h = \frac{4\sigma\cos\theta}{\rho g d} = \frac{4 \times {{ tension|si }} \cos {{ contact }} }{ {{ density|si }} \times 9.81 \times {{ bore|si }} }\ \mathrm{m} = {{ rise }}$$
examples:
  - source: The height of least total energy, gravitational and surface, found with scipy.
    givens: {tension: 0.073 N/m, density: 998 kg/m^3, bore: 1 mm, contact: 30 degree}
    answers: {rise: 25.829 mm}
