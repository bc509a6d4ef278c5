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
      - {value: poisson * (first + second), why: 'That leaves out the divisor $1 - \nu$; Poisson''s ratio multiplies $(\sigma_x + \sigma_y)/E$, not the sum of the strains.'}
      - {value: first + second, why: That holds only for an incompressible material.}
      - {value: poisson * (first + second) / (1 - 2 * poisson), why: That divides by $1 - 2\nu$; in plane stress the divisor is $1 - \nu$.}
      - {value: poisson * (first - second) / (1 - poisson), why: 'That uses the difference of the readings; both are tensile, so they add.'}
      - {value: poisson * first, why: 'That treats the stress as uniaxial, along the first gauge.'}
solution: |
  A free surface is in plane stress. Adding Hooke's law for the $x$ and $y$ directions gives $\varepsilon_x + \varepsilon_y = (1 - \nu)(\sigma_x + \sigma_y)/E$, while
  $\varepsilon_z = -\nu(\sigma_x + \sigma_y)/E$. Dividing gives the magnitude

  $$|\varepsilon_z| = \frac{\nu(\varepsilon_x + \varepsilon_y)}{1 - \nu} = \frac{ {{ poisson }}\,({{ first|num }} + {{ second|num }})}{1 - {{ poisson }} } = {{ thinning }}$$
examples:
  - source: Stresses from the inverted compliance matrix, then its third row.
    givens: {first: 750 µm/m, second: 300 µm/m, poisson: 0.3}
    answers: {thinning: 450 µm/m}
