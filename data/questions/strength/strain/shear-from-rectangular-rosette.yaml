title: Maximum shear strain from a rectangular rosette
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: rosette
givens:
  first: {from: 400, to: 800, step: 50, unit: µm/m}
  middle: {from: 350, to: 750, step: 50, unit: µm/m}
  last: {from: -200, to: 200, step: 100, unit: µm/m}
let:
  cross: {formula: 2 * middle - first - last, unit: µm/m}
  shear: hypot(first - last, cross)
require: [cross > 200 µm/m]
text: >
  Gauges at 0°, 45° and 90° on a free surface read {{ first }}, {{ middle }} and {{ last }} respectively.
ask:
  shear:
    prompt: The maximum in-plane engineering shear strain
    unit: µm/m
    decimals: 0
    slips:
      - {value: shear / 2, why: 'That is the radius of Mohr''s circle, which is half the shear strain.'}
      - {value: cross, why: That is the shear strain between the 0° and 90° directions.}
      - {value: first - last, why: 'That takes the 0° and 90° readings as the principal strains, which they are not.'}
      - {value: 'hypot(first - last, 2 * cross)', why: The shear strain was doubled but the difference of the normal strains was not.}
      - {value: first - last + cross, why: 'That adds $\varepsilon_x - \varepsilon_y$ and $\gamma_{xy}$ directly; the diameter is the root of the sum of their squares.'}
      - {value: 2 * shear, why: 'That doubles the diameter of Mohr''s circle, which is already the engineering shear strain.'}
      - {value: (first + last) / 2, why: 'That is the centre of Mohr''s circle, the mean normal strain.'}
solution: |
  With $x$ along the 0° gauge, $\varepsilon_x = \varepsilon_0$ and $\varepsilon_y = \varepsilon_{90}$. The 45° gauge reads $(\varepsilon_x + \varepsilon_y + \gamma_{xy})/2$, so

  $$\gamma_{xy} = 2\varepsilon_{45} - \varepsilon_0 - \varepsilon_{90} = 2 \times {{ middle|num }} - {{ first|num }} - {{ last|num }} = {{ cross }}$$

  The maximum shear strain is the diameter of Mohr's circle:

  $$\gamma_{\max} = \sqrt{(\varepsilon_x - \varepsilon_y)^2 + \gamma_{xy}^2} = \sqrt{({{ first|num }} - {{ last|num }})^2 + {{ cross|num }}^2} = {{ shear }}$$
examples:
  - source: The range of the eigenvalues of the strain tensor fitted to the gauges.
    givens: {first: 750 µm/m, middle: 650 µm/m, last: 0 µm/m}
    answers: {shear: 930.05 µm/m}
