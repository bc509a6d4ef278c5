title: Strain through the thickness from two gauges
exams: [gate, ese]
difficulty: medium
level: insight
family: plane-stress-hooke
givens:
  first: {from: 400, to: 800, step: 25, unit: µm/m}
  second: {from: 100, to: 350, step: 25, unit: µm/m}
  poisson: {of: [0.25, 0.3, 0.33]}
let:
  thinning: poisson * (first + second) / (1 - poisson)
text: >
  Two perpendicular gauges on the free surface of an isotropic plate ($\nu = {{ poisson }}$) read tensile strains of
  {{ first }} and {{ second }}.
ask:
  thinning:
    prompt: The magnitude of the strain normal to the surface
    unit: µm/m
    decimals: 0
    slips:
      - {value: poisson * (first + second), why: 'Poisson''s ratio multiplies the stresses over $E$, which exceed the measured strains.'}
      - {value: first + second, why: That holds only for an incompressible material.}
      - {value: poisson * (first + second) / (1 - 2 * poisson), why: 'The normal stress is zero, which leaves $1 - \nu$.'}
      - {value: poisson * (first - second) / (1 - poisson), why: 'Both stresses thin the plate, so the strains add.'}
solution: |
  The surface is in plane stress, so $\varepsilon_x + \varepsilon_y = (1 - \nu)(\sigma_x + \sigma_y)/E$, while
  $\varepsilon_z = -\nu(\sigma_x + \sigma_y)/E$. Dividing gives the magnitude

  $$\frac{ {{ poisson }}\,({{ first|num }} + {{ second|num }})}{1 - {{ poisson }} } = {{ thinning }}$$
examples:
  - source: Stresses from the inverted compliance matrix, then its third row.
    givens: {first: 750 µm/m, second: 300 µm/m, poisson: 0.3}
    answers: {thinning: 450 µm/m}
