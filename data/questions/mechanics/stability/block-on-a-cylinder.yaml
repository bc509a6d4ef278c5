title: Tallest block that balances on a cylinder
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  radius: {from: 100, to: 300, step: 50, unit: mm}
let:
  centre: radius
  height: 2 * centre
symbols: {R: radius}
text: >
  A uniform rectangular block of height $h$ is balanced on top of a fixed cylinder of radius $R$. It can rock without
  slipping.
figure: mechanics.statics.block_on_cylinder
ask:
  height:
    prompt: 'The limiting value of $h$ for stable equilibrium'
    expression: 2 * R
    slips:
      - {value: R, why: 'This is the limit for $h/2$, the height of the centre of gravity above the contact, not for $h$.'}
      - {value: R / 2, why: 'The centre of gravity is at half the height, so the limit is doubled, not halved.'}
      - {value: pi * R, why: 'This compares $h/2$ with a quarter of the circumference, $\pi R/2$; it must be compared with the radius.'}
      - {value: 4 * R, why: 'The limit on the centre of gravity is the radius, not the diameter.'}
solution: |
  The equilibrium is stable if a small tilt raises the centre of gravity. When the block rocks through $\theta$, the contact moves $R\theta$ along its base, and the height of its centre of gravity above the axis of the cylinder becomes

  $$y = \left(R + \frac{h}{2}\right)\cos\theta + R\theta\sin\theta$$

  With $\cos\theta \approx 1 - \theta^2/2$ and $\sin\theta \approx \theta$, the rise is

  $$\Delta y = -\left(R + \frac{h}{2}\right)\frac{\theta^2}{2} + R\theta^2 = \left(R - \frac{h}{2}\right)\frac{\theta^2}{2}$$

  This is positive while $h/2 < R$, so the limiting height is ${{ height }}$.
examples:
  - source: Root finding on the curvature of the path of the centre of gravity.
    givens: {radius: 300 mm}
    answers: {height: 600 mm}
