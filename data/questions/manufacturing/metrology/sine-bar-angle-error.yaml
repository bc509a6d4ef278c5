title: Error of a sine bar from an error in its stack
exams: [gate, ese]
difficulty: medium
level: multi-step
family: sine-bar
givens:
  length: {of: [100, 125, 200, 250, 300], unit: mm}
  angle: {from: 30, to: 55, step: 5, unit: degree}
  excess: {from: 4, to: 20, step: 2, unit: µm}
let:
  radians: excess / (length * cos(angle))
  error: radians * 648000 / pi
text: >
  A sine bar with its roller centres {{ length }} apart is set to {{ angle }}. The stack of slip gauges is {{ excess }} too high.
ask:
  error:
    prompt: The error in the angle, in seconds of arc,
    decimals: 2
    slips:
      - {value: error * cos(angle), why: That holds only for a bar that is nearly level.}
      - {value: error * cos(angle)^2, why: 'The error is divided by the cosine, not multiplied.'}
      - {value: error / tan(angle), why: The derivative of the sine is the cosine.}
      - {value: error / cos(angle), why: 'The cosine appears once, not squared.'}
      - {value: 2 * error, why: 'The bar pivots on the other roller, so the whole length is the radius.'}
solution: |
  Differentiating $h = L\sin\theta$ gives $\delta\theta = \delta h/(L\cos\theta) = {{ excess|num('mm') }}/({{ length|num }}\cos {{ angle }}) = {{ radians }}$ rad.
  ---
  One radian is 206 265 seconds, so the error is ${{ radians }} \times 206\,265 = {{ error }}$ seconds.
examples:
  - source: The difference of the exact angles for the two stacks.
    givens: {length: 200 mm, angle: 30 degree, excess: 10 µm}
    answers: {error: 11.9089}
