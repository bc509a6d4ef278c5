title: Principal stresses from a rectangular rosette
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: rosette
givens:
  first: {from: 450, to: 750, step: 50, unit: µm/m}
  middle: {from: 400, to: 650, step: 50, unit: µm/m}
  last: {from: -300, to: -100, step: 50, unit: µm/m}
  modulus: {of: [200, 210], unit: GPa}
  poisson: 0.3
let:
  cross: 2 * middle - first - last
  radius: {formula: 'hypot(first - last, cross) / 2', unit: µm/m}
  major: (first + last) / 2 + radius
  minor: (first + last) / 2 - radius
  direction: atan(cross / (first - last)) / 2
  major_stress: modulus * (major + poisson * minor) / (1 - poisson^2)
  minor_stress: modulus * (minor + poisson * major) / (1 - poisson^2)
  centre: {formula: (first + last) / 2, unit: µm/m}
require: [cross > 200 µm/m, minor_stress < -12 MPa]
forms: [long]
text: >
  Gauges A, B and C on a free steel surface ($E = {{ modulus }}$, $\nu = {{ poisson }}$) lie at 0°, 45° and 90°,
  measured anticlockwise. They read {{ first }}, {{ middle }} and {{ last }} respectively.
ask:
  cross:
    prompt: The shear strain between the directions of A and C
    unit: µm/m
    decimals: 0
  major:
    prompt: The major principal strain
    unit: µm/m
    decimals: 0
    marks: 3
    follows: (first + last) / 2 + radius
  minor:
    prompt: The minor principal strain in the surface
    unit: µm/m
    decimals: 0
    follows: (first + last) / 2 - radius
  direction:
    prompt: The angle from A to the major principal strain
    unit: degree
    decimals: 1
    follows: atan(cross / (first - last)) / 2
  major_stress:
    prompt: The major principal stress
    unit: MPa
    decimals: 1
    marks: 3
    follows: modulus * (major + poisson * minor) / (1 - poisson^2)
    slips:
      - {value: modulus * major, why: The stress is biaxial.}
      - {value: major_stress * (1 - poisson^2), why: The denominator was left out.}
      - {value: modulus * (major - poisson * minor) / (1 - poisson^2), why: The Poisson term is added when solving for stress.}
  minor_stress:
    prompt: The minor principal stress
    unit: MPa
    decimals: 1
    marks: 3
    follows: modulus * (minor + poisson * major) / (1 - poisson^2)
parts:
  - prompt: Determine the principal strains in the surface, and the direction of the major principal strain, measured anticlockwise from gauge A.
    asks: [cross, major, minor, direction]
  - prompt: Calculate the principal stresses.
    asks: [major_stress, minor_stress]
solution: |
  Take $x$ along A and $y$ along C. The gauge at 45° reads $\varepsilon_B = (\varepsilon_x + \varepsilon_y + \gamma_{xy})/2$, so

  $$\gamma_{xy} = 2\varepsilon_B - \varepsilon_A - \varepsilon_C = 2 \times {{ middle|num }} - {{ first|num }} - {{ last|num }} = {{ cross }}$$
  ---
  Mohr's circle of strain has its centre at $(\varepsilon_x + \varepsilon_y)/2 = ({{ first|num }} + {{ last|num }})/2 = {{ centre }}$, and the radius

  $$R = \tfrac12\sqrt{(\varepsilon_x - \varepsilon_y)^2 + \gamma_{xy}^2} = \tfrac12\sqrt{({{ first|num }} - {{ last|num }})^2 + {{ cross|num }}^2} = {{ radius }}$$

  The major principal strain is the centre plus the radius: $\varepsilon_1 = {{ centre|num }} + {{ radius|num }} = {{ major }}$.
  ---
  The minor principal strain is the centre less the radius: $\varepsilon_2 = {{ centre|num }} - {{ radius|num }} = {{ minor }}$.
  ---
  The direction follows from $\tan 2\theta = \gamma_{xy}/(\varepsilon_x - \varepsilon_y) = {{ cross|num }}/({{ first|num }} - {{ last|num }})$. Both terms are positive, so the
  major principal strain is at {{ direction }} anticlockwise from A.
  ---
  A free surface is in plane stress, so $E\varepsilon_1 = \sigma_1 - \nu\sigma_2$ and $E\varepsilon_2 = \sigma_2 - \nu\sigma_1$. Solving for the stresses,

  $$\sigma_1 = \frac{E(\varepsilon_1 + \nu\varepsilon_2)}{1 - \nu^2} = \frac{ {{ modulus|num('MPa') }}\,({{ major|num }} + {{ poisson }} \times {{ minor|num }}) \times 10^{-6}}{1 - {{ poisson }}^2} = {{ major_stress }}$$
  ---
  $$\sigma_2 = \frac{E(\varepsilon_2 + \nu\varepsilon_1)}{1 - \nu^2} = \frac{ {{ modulus|num('MPa') }}\,({{ minor|num }} + {{ poisson }} \times {{ major|num }}) \times 10^{-6}}{1 - {{ poisson }}^2} = {{ minor_stress }}$$
examples:
  - source: Eigenvalues of the fitted strain tensor, and the inverted compliance matrix.
    givens: {first: 700 µm/m, middle: 600 µm/m, last: -200 µm/m, modulus: 210 GPa, poisson: 0.3}
    answers: {cross: 700 µm/m, major: 820.09 µm/m, minor: -320.09 µm/m, direction: 18.937 degree, major_stress: 167.09 MPa, minor_stress: -17.091 MPa}
marks: 12
