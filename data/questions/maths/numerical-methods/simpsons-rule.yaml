title: Simpson's one-third rule with four subintervals
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 3, to: 20, step: 1, exact: true}
  b: {from: 1, to: 7, step: 1, exact: true}
  end: {of: [4, 6, 8, 10], exact: true}
let:
  width: end / 4
  points: width * [0, 1, 2, 3, 4]
  heights: a / (b + points^2)
  weighted: sum(heights * [1, 4, 2, 4, 1])
  estimate: width / 3 * weighted
  trapezoidal: width / 2 * sum(heights * [1, 2, 2, 2, 1])
  true_value: a / sqrt(b) * atan(end / sqrt(b)) / (1 rad)
require:
  - abs(estimate - true_value) >= 0.05
  - abs(estimate - trapezoidal) >= 0.05
  - width^2 <= 2.25 * b
text: |
  The integral below is evaluated by Simpson's one-third rule, with four equal subintervals.

  $$I = \int_0^{ {{ end }} } \frac{ {{ a }} }{x^2 + {{ b }}}\,dx$$
ask:
  estimate:
    prompt: The value that the rule gives
    decimals: 2
    tolerance: 0.01
    slips:
      - value: true_value
        why: That is the exact integral, not the estimate by the rule.
      - value: trapezoidal
        why: That is the estimate by the trapezoidal rule.
      - value: width / 3 * sum(heights * [1, 2, 4, 2, 1])
        why: The weights are 1, 4, 2, 4, 1; the fours and the twos have been interchanged.
      - value: estimate * 4 / 5
        why: The step is the range divided by the four subintervals, not by the five ordinates.
      - value: width / 2 * weighted
        why: The factor in front of the weighted sum is $h/3$, not $h/2$.
      - value: 'width / 3 * sum(heights)'
        why: 'The ordinates were added without their weights 1, 4, 2, 4, 1.'
      - value: 'width * sum(heights[0:4])'
        why: 'That is the sum of four rectangles, each as high as its left ordinate.'
      - value: '2 * estimate'
        why: 'The step is a quarter of the range; half the range is the step for two subintervals.'
solution: |
  The step is $h = {{ end }}/4 = {{ width }}$, and the five ordinates are:

  | $x$ |{% for point in points %} {{ point }} |{% endfor %}
  |---|---|---|---|---|---|
  | $y$ |{% for height in heights %} {{ height|to('', 5) }} |{% endfor %}

  Simpson's rule fits a parabola to each pair of subintervals, which gives the weights 1, 4, 2, 4, 1:

  $$I \approx \frac{h}{3}\left[y_0 + 4(y_1 + y_3) + 2y_2 + y_4\right] = \frac{ {{ width }} }{3} \times {{ weighted|to('', 5) }} = {{ estimate }}$$
examples:
  - source: scipy.integrate.simpson on five points.
    givens: {a: 9, b: 7, end: 10}
    answers: {estimate: 4.34873}
