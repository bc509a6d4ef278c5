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
    prompt: The height below which the equilibrium is stable
    expression: 2 * R
    slips:
      - {value: R, why: That is the limit for the height of the centre of gravity.}
      - {value: R / 2, why: 'The centre of gravity is at half the height, so the limit is doubled, not halved.'}
      - {value: pi * R, why: 'Only small angles matter, not the arc of the cylinder.'}
      - {value: 4 * R, why: 'The limit on the centre of gravity is the radius, not the diameter.'}
solution: |
  After rocking through $\theta$, the centre of gravity is at the height $(R + h/2)\cos \theta + R\theta\sin \theta$.
  For small angles it has risen by $(R - h/2)\theta^2/2$. This is positive, and the block stable, while $h$ is less
  than ${{ height }}$.
examples:
  - source: Root finding on the curvature of the path of the centre of gravity.
    givens: {radius: 300 mm}
    answers: {height: 600 mm}
