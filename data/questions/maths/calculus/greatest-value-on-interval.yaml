title: Greatest value of a cubic on a closed interval
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  peak_at: {from: 1, to: 3, step: 1, exact: true}
  trough_at: {from: 2, to: 7, step: 1, exact: true}
  end: {from: 3, to: 8, step: 1, exact: true}
  constant: {from: 1, to: 15, step: 1, exact: true}
unprinted: [peak_at, trough_at]
let:
  a: 3 * (peak_at + trough_at)
  b: 6 * peak_at * trough_at
  twice_a: 2 * a
  points: '[0, peak_at, trough_at, end]'
  heights: 2 * points^3 - a * points^2 + b * points + constant
  greatest: max(heights)
  greatest_at: points[index(heights, greatest)]
require:
  - peak_at < trough_at
  - trough_at < end
  - end <= trough_at + 2
  - heights[1] != heights[3]
text: |
  A function is defined on the closed interval $0 \le x \le {{ end }}$ by

  $$f(x) = 2x^3 - {{ a }}x^2 + {{ b }}x + {{ constant }}$$
ask:
  greatest:
    prompt: The maximum value of $f(x)$ on this interval
    tolerance: exact
    options_between: ['0', '5 * greatest']
    slips:
      - value: heights[1]
        why: That is the local maximum, but the function is higher still at the end of the interval.
      - value: heights[3]
        why: That is the value at the right-hand end, which is below the local maximum.
      - value: heights[2]
        why: At that stationary point $f'' > 0$, so it is a local minimum.
      - value: greatest_at
        why: That is where the maximum occurs, not the value itself.
      - value: 'greatest - constant'
        why: That omits the constant {{ constant }}; it drops out of the derivative, but is still part of $f$.
      - value: 'heights[1] + 2 * a * peak_at^2'
        why: 'The term in $x^2$ was added at the stationary point; it is negative.'
      - value: 'heights[1] + a * peak_at * (peak_at - 1)'
        why: 'The stationary value of $x$ was not squared in the second term.'
solution: |
  On a closed interval the maximum lies at a stationary point or at an end. The derivative

  $$f'(x) = 6x^2 - {{ twice_a }}x + {{ b }} = 6(x - {{ peak_at }})(x - {{ trough_at }})$$

  vanishes at $x = {{ peak_at }}$ and $x = {{ trough_at }}$, both inside the interval. Compare the four values:

  $$f(0) = {{ heights[0] }}, \quad f({{ peak_at }}) = {{ heights[1] }}, \quad f({{ trough_at }}) = {{ heights[2] }}, \quad f({{ end }}) = {{ heights[3] }}$$

  The maximum is at $x = {{ greatest_at }}$, where $f = {{ greatest }}$.
examples:
  - source: numpy, searching the printed cubic on a grid of step 0.001.
    givens: {peak_at: 3, trough_at: 6, end: 8, constant: 12}
    answers: {greatest: 172}
  - source: numpy, searching the printed cubic on a grid of step 0.001.
    givens: {peak_at: 1, trough_at: 6, end: 7, constant: 13}
    answers: {greatest: 30}
