title: Tension in the cord of an A-frame
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  load: {from: 200, to: 800, step: 100, unit: N}
  angle: {from: 50, to: 70, step: 5, unit: degree}
let:
  thrust: load / (2 * sin(angle))
  tension: thrust * cos(angle)
symbols: {P: load, theta: angle}
text: >
  Two light bars of equal length are pinned together, and their feet are tied by a horizontal cord. All joints are
  smooth.
figure: mechanics.statics.ladder_with_cord
ask:
  tension:
    prompt: The tension in the cord
    expression: P / (2 * tan(theta))
    slips:
      - {value: P * tan(theta) / 2, why: The angle is measured from the horizontal.}
      - {value: P / tan(theta), why: 'The span is $2L\cos \theta$, so it changes twice as fast as one projection.'}
      - {value: P / (2 * sin(theta)), why: That is the thrust in a bar.}
      - {value: P * cos(theta) / 2, why: The thrust in a bar exceeds the vertical reaction.}
solution: |
  Replace the cord by its tension $T$. The apex is at the height $L\sin \theta$ and the span is $2L\cos \theta$.
  Virtual work gives $PL\cos \theta\,\delta\theta = 2TL\sin \theta\,\delta\theta$, so $T = {{ tension }}$.
examples:
  - source: A stiffness-matrix model of the triangle.
    givens: {load: 700 N, angle: 65 degree}
    answers: {tension: 163.21 N}
