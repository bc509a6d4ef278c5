title: Circulation round a rectangle
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 2, to: 6, step: 1}
  b: {from: 2, to: 7, step: 1}
  width: {from: 2, to: 5, step: 1}
  height: {from: 2, to: 4, step: 1}
let:
  right: a * width^2 * height
  top: b * height * width
  circulation: {formula: (right + top) * 1 m^2/s, unit: m^2/s}
text: |
  A plane flow has the velocity components $u = -{{ b }} y$ and $v = {{ a }} x^2$, in m/s, with $x$ and $y$ in metres. A
  rectangle has its corners at (0, 0), ({{ width }}, 0), ({{ width }}, {{ height }}) and (0, {{ height }}).
ask:
  circulation:
    prompt: The anticlockwise circulation round the rectangle
    unit: m^2/s
    decimals: 0
    slips:
      - value: abs(right - top) * 1 m^2/s
        why: This subtracts the contribution of the top side; there both $u$ and $dx$ are negative, so it is positive.
      - value: circulation / 2
        why: Circulation is the integral of the vorticity, which is twice the rate of rotation.
      - value: (2 * right + top) * 1 m^2/s
        why: This multiplies the area by the vorticity at the right side; the vorticity varies with $x$ and must be integrated.
      - value: right * 1 m^2/s
        why: This is the contribution of the right side alone, and omits the top side.
      - value: 2 * circulation
        why: The vorticity is $\partial v/\partial x - \partial u/\partial y$, and is not doubled again.
      - value: hypot(a * width^2, b * height) * 2 * (width + height) * 1 m^2/s
        why: This multiplies the speed at the far corner by the perimeter; only the local component along each side counts.
solution: |
  The circulation is the line integral $\Gamma = \oint (u\,dx + v\,dy)$, taken anticlockwise. The bottom side has $u = 0$ and the left side has
  $v = 0$, so they contribute nothing. Up the right side, $x = {{ width }}$:

  $$\int v\,dy = ({{ a }} \times {{ width }}^2) \times {{ height }} = {{ right }}$$

  Along the top side, $y = {{ height }}$ and $x$ falls from {{ width }} to 0:

  $$\int u\,dx = (-{{ b }} \times {{ height }}) \times (-{{ width }}) = {{ top }}$$

  So $\Gamma = {{ right }} + {{ top }} = {{ circulation }}$.
examples:
  - source: The vorticity integrated over the area by dblquad (Stokes' theorem).
    givens: {a: 2, b: 5, width: 5, height: 2}
    answers: {circulation: 150 m^2/s}
