title: Block sliding on an oil film
exams: [gate, ese, ssc]
difficulty: easy
level: multi-step
family: block-on-oil
givens:
  weight: {from: 100, to: 400, step: 50, unit: N}
  side: {of: [200, 250, 300, 400], unit: mm}
  slope: {of: [15, 20, 25, 30], unit: degree}
  film: {of: [0.1, 0.15, 0.2, 0.25, 0.3], unit: mm}
  viscosity: {from: 0.2, to: 0.8, step: 0.1, unit: Pa·s}
solver: fluids.properties.block_on_oiled_incline
text: >
  A block weighing {{ weight }}, with a square base of side {{ side }}, slides down a plane inclined at
  {{ slope }} to the horizontal. A film of oil {{ film }} thick, of dynamic viscosity {{ viscosity }},
  separates the two. The velocity varies linearly across the film.
figure: fluids.properties.block_on_oiled_incline
ask:
  speed:
    prompt: The terminal speed of the block
    unit: m/s
    decimals: 3
    within: [0.12, 0.99]
    slips:
      - {value: speed / tan(slope), why: 'The weight pulls along the plane with $W\sin\theta$, not $W\cos\theta$.'}
      - {value: speed / sin(slope), why: Only the component of the weight along the plane shears the oil.}
      - {value: speed * side / 1 m, why: 'The shear stress is the force over the area of the base, not over its side.'}
      - {with: {film: film / 2}, why: 'The velocity rises from zero to $V$ over the whole film, not half of it.'}
solution: |
  At the terminal speed the viscous force balances the component of the weight along the plane:

  $$\tau = \frac{W\sin\theta}{A} = \frac{ {{ weight|si }} \sin {{ slope }} }{ {{ side|si }}^2 } = {{ shear }}$$
  ---
  By Newton's law of viscosity, $\tau = \mu V/t$, so

  $$V = \frac{\tau t}{\mu} = \frac{ {{ shear|si }} \times {{ film|si }} }{ {{ viscosity|si }} } = {{ speed }}$$
examples:
  - source: The equation of motion integrated from rest to a steady speed with scipy.
    givens: {weight: 200 N, side: 250 mm, slope: 30 degree, film: 0.2 mm, viscosity: 0.5 Pa·s}
    answers: {speed: 0.64 m/s}
