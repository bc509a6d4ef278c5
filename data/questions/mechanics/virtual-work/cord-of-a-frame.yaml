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
      - {value: P * tan(theta) / 2, why: 'This interchanges sine and cosine, as if $\theta$ were measured from the vertical.'}
      - {value: P / tan(theta), why: 'This takes the span as $L\cos\theta$; it is $2L\cos\theta$, since both bars contribute.'}
      - {value: P / (2 * sin(theta)), why: That is the thrust in a bar.}
      - {value: P * cos(theta) / 2, why: 'This takes the thrust in a bar as $P/2$; that is only its vertical component.'}
solution: |
  Replace the cord by its tension $T$. For bars of length $L$, the height of the apex is $L\sin\theta$ and the span is $2L\cos\theta$. If $\theta$ decreases by $\delta\theta$, the load descends by $L\cos\theta\,\delta\theta$ and the feet move apart by $2L\sin\theta\,\delta\theta$. The total virtual work is zero:

  $$PL\cos\theta\,\delta\theta - T(2L\sin\theta)\,\delta\theta = 0 \quad\Rightarrow\quad T = {{ tension }}$$
examples:
  - source: A stiffness-matrix model of the triangle.
    givens: {load: 700 N, angle: 65 degree}
    answers: {tension: 163.21 N}
