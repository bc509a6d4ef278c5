title: Point and slope on a cubic Bézier curve
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  xs: {of: [[0, 1, 5, 8], [0, 2, 6, 7], [1, 2, 5, 8], [1, 3, 6, 8]], exact: true}
  ys: {of: [[1, 5, 6, 3], [0, 4, 6, 2], [1, 4, 6, 4], [0, 5, 6, 1], [2, 5, 6, 4], [1, 6, 5, 3], [0, 3, 6, 5], [2, 6, 6, 3], [0, 4, 5, 3], [1, 5, 5, 2],
      [0, 6, 4, 2]], exact: true}
  u: {of: [0.2, 0.25, 0.3, 0.4, 0.5], exact: true}
let:
  weights: '[(1 - u)^3, 3 * u * (1 - u)^2, 3 * u^2 * (1 - u), u^3]'
  height: sum(weights * ys)
  blend: '[(1 - u)^2, 2 * u * (1 - u), u^2]'
  run: 3 * sum(blend * (xs[1:4] - xs[0:3]))
  climb: 3 * sum(blend * (ys[1:4] - ys[0:3]))
  slope: climb / run
  terms: weights * ys
  x_steps: xs[1:4] - xs[0:3]
  y_steps: ys[1:4] - ys[0:3]
require: [slope > 0.15]
text: >
  The figure shows the control points $P_0$ to $P_3$ of a cubic Bézier curve, whose parameter $u$ runs from 0 to 1.
figure: manufacturing.modelling.control_points
forms: [mcq, nat]
ask:
  height:
    prompt: The $y$ coordinate of the curve at $u = {{ u }}$
    decimals: 2
    spare: [xs]
    slips:
      - {with: {u: 1 - u}, why: 'The parameter starts from $P_0$, not from $P_3$.'}
      - {value: 'height - 2 * (weights[1] * ys[1] + weights[2] * ys[2]) / 3', why: This omits the factor 3 in the two inner blending functions.}
      - {value: 'ys[0] + u * (ys[3] - ys[0])', why: 'This interpolates along the chord $P_0P_3$, and ignores the inner control points.'}
      - {value: 'ys[1]', why: That is the $y$ coordinate of $P_1$; the curve does not pass through the inner control points.}
      - {value: 'sum(blend * ys[0:3])', why: This uses quadratic blending functions on three points; four control points need cubic ones.}
      - {value: '(ys[1] + ys[2]) / 2', why: 'This averages the two inner points, and ignores the end points.'}
  slope:
    prompt: The slope $dy/dx$ of the curve at $u = {{ u }}$
    decimals: 3
    slips:
      - {value: climb, why: 'That is $dy/du$; it must be divided by $dx/du$.'}
      - {value: run / climb, why: 'That is $dx/dy$, the reciprocal of the slope.'}
      - {value: '(ys[1] - ys[0]) / (xs[1] - xs[0])', why: That is the slope at the start of the curve.}
      - {value: '(ys[3] - ys[0]) / (xs[3] - xs[0])', why: That is the slope of the chord.}
      - {value: slope / 3, why: 'The factor 3 is in both derivatives, and cancels.'}
solution: |
  A point on a cubic Bézier curve is the sum of the control points, each multiplied by its blending function:

  $$y = (1 - u)^3y_0 + 3u(1 - u)^2y_1 + 3u^2(1 - u)y_2 + u^3y_3$$

  At $u = {{ u }}$ the four functions are {{ weights }}, and the $y$ coordinates are {{ ys }}. Multiplying in pairs gives {{ terms }}, whose sum is $y = {{ height }}$.
  ---
  The slope is $(dy/du)/(dx/du)$. Differentiating $P = (1 - u)^3P_0 + 3u(1 - u)^2P_1 + 3u^2(1 - u)P_2 + u^3P_3$,

  $$\frac{dP}{du} = 3[(1 - u)^2(P_1 - P_0) + 2u(1 - u)(P_2 - P_1) + u^2(P_3 - P_2)]$$

  At $u = {{ u }}$, the factors $(1 - u)^2$, $2u(1 - u)$ and $u^2$ are {{ blend }}. The successive differences of $x$ are {{ x_steps }}, and those of $y$ are {{ y_steps }}. Substituting, $dx/du = {{ run }}$ and $dy/du = {{ climb }}$, so

  $$\frac{dy}{dx} = \frac{ {{ climb }} }{ {{ run }} } = {{ slope }}$$
examples:
  - source: De Casteljau's construction, whose last segment is the tangent.
    givens: {xs: [0, 1, 5, 8], ys: [1, 5, 6, 3], u: 0.25}
    answers: {height: 3.421875, slope: 1.083333}
