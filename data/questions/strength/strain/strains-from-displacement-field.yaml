title: Shear strain from a displacement field
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  a: {from: 2, to: 6, step: 1, exact: true}
  b: {from: 2, to: 7, step: 1, exact: true}
  c: {from: 2, to: 5, step: 1, exact: true}
  e: {from: 2, to: 6, step: 1, exact: true}
  x: {of: [1, 2, 3], exact: true}
  y: {of: [2, 3, 4], exact: true}
let:
  u_slope: 2 * b * y
  v_slope: c * y
  shear: u_slope + v_slope + 2 * e * x
text: >
  The displacements in a plate are $u = ({{ a }} x^2 + {{ b }} y^2) \times 10^{-6}$ and
  $v = ({{ c }} xy + {{ e }} x^2) \times 10^{-6}$, where $u$, $v$, $x$ and $y$ are in metres.
spare: [a]
ask:
  shear:
    prompt: The engineering shear strain $\gamma_{xy}$ at the point ({{ x }}, {{ y }}), in microradians,
    tolerance: exact
    slips:
      - {value: shear / 2, why: 'That is the tensor shear strain, half the engineering strain.'}
      - {value: 2 * a * x + c * x, why: That is the sum of the normal strains.}
      - {value: u_slope, why: The term $\partial v/\partial x$ was left out.}
      - {value: 2 * shear, why: The sum of the two slopes is already the engineering strain.}
      - {value: shear + 2 * a * x + c * x, why: The derivatives $\partial u/\partial x$ and $\partial v/\partial y$ are normal strains and do not enter.}
solution: |
  The shear strain is the sum of the rotations of the two edges towards each other:
  $\gamma_{xy} = \partial u/\partial y + \partial v/\partial x$. In microradians, $\partial u/\partial y = 2 \times {{ b }}y$ and
  $\partial v/\partial x = {{ c }}y + 2 \times {{ e }}x$. At the given point,

  $$\gamma_{xy} = 2 \times {{ b }} \times {{ y }} + ({{ c }} \times {{ y }} + 2 \times {{ e }} \times {{ x }}) = {{ shear }}$$
examples:
  - source: Central differences of the two displacements.
    givens: {a: 6, b: 6, c: 3, e: 3, x: 3, y: 3}
    answers: {shear: 63}
