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
      - {value: error * cos(angle), why: 'This omits $\cos\theta$, which is allowed only for a bar that is nearly level.'}
      - {value: error * cos(angle)^2, why: 'The error is divided by the cosine, not multiplied.'}
      - {value: error / tan(angle), why: 'This divides by $\sin\theta$; differentiating $L\sin\theta$ gives $L\cos\theta$.'}
      - {value: error / cos(angle), why: 'The cosine appears once, not squared.'}
      - {value: 2 * error, why: 'This uses half the length; the bar pivots on the other roller, so the whole length counts.'}
solution: |
  The height of the stack is $h = L\sin\theta$. Differentiating, $\delta h = L\cos\theta\,\delta\theta$, so with lengths in mm, $\delta\theta = \delta h/(L\cos\theta) = {{ excess|num('mm') }}/({{ length|num }}\cos {{ angle }}) = {{ radians }}$ rad.
  ---
  One radian is $180 \times 3600/\pi = 206\,265$ seconds, so the error is ${{ radians }} \times 206\,265 = {{ error }}$ seconds.
examples:
  - source: The difference of the exact angles for the two stacks.
    givens: {length: 200 mm, angle: 30 degree, excess: 10 µm}
    answers: {error: 11.9089}
