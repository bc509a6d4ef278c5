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
      - {value: 'height - 2 * (weights[1] * ys[1] + weights[2] * ys[2]) / 3', why: The two inner weights have the factor 3.}
      - {value: 'ys[0] + u * (ys[3] - ys[0])', why: The inner points pull the curve off the chord.}
      - {value: 'ys[1]', why: The curve does not pass through the inner control points.}
      - {value: 'sum(blend * ys[0:3])', why: Four control points need cubic weights.}
      - {value: '(ys[1] + ys[2]) / 2', why: The end points have weight too.}
  slope:
    prompt: The slope $dy/dx$ of the curve at $u = {{ u }}$
    decimals: 3
    slips:
      - {value: climb, why: That is $dy/du$.}
      - {value: run / climb, why: That is $dx/dy$.}
      - {value: '(ys[1] - ys[0]) / (xs[1] - xs[0])', why: That is the slope at the start of the curve.}
      - {value: '(ys[3] - ys[0]) / (xs[3] - xs[0])', why: That is the slope of the chord.}
      - {value: slope / 3, why: 'The factor 3 is in both derivatives, and cancels.'}
solution: |
  The weights $(1 - u)^3$, $3u(1 - u)^2$, $3u^2(1 - u)$ and $u^3$ are {{ weights }}. They multiply the $y$ coordinates {{ ys }}, and the products add up to $y = {{ height }}$.
  ---
  The tangent is $3[(1 - u)^2(P_1 - P_0) + 2u(1 - u)(P_2 - P_1) + u^2(P_3 - P_2)]$. With the $x$ coordinates {{ xs }} and the $y$ coordinates {{ ys }}, its components are {{ run }} and {{ climb }}. So the slope is ${{ climb }}/{{ run }} = {{ slope }}$.
examples:
  - source: De Casteljau's construction, whose last segment is the tangent.
    givens: {xs: [0, 1, 5, 8], ys: [1, 5, 6, 3], u: 0.25}
    answers: {height: 3.421875, slope: 1.083333}
