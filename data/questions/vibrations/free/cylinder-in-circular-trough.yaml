title: Cylinder rolling in a trough
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  trough: {from: 400, to: 800, step: 100, unit: mm}
  radius: {from: 50, to: 110, step: 20, unit: mm}
let:
  path: trough - radius
  frequency: sqrt(g * path / (1.5 * path^2))
symbols: {R: trough, r: radius}
text: >
  A uniform solid cylinder of radius $r$ rolls without slipping inside a fixed cylindrical surface of radius $R$.
figure: vibrations.systems.trough
ask:
  frequency:
    prompt: The natural frequency of small oscillations
    expression: sqrt(2 * g / (3 * (R - r)))
    slips:
      - {value: sqrt(g / (R - r)), why: That holds if the cylinder slides without turning.}
      - {value: sqrt(2 * g / (3 * R)), why: The centre moves on a circle of radius $R - r$.}
      - {value: sqrt(5 * g / (7 * (R - r))), why: That holds for a solid sphere.}
      - {value: sqrt(3 * g / (2 * (R - r))), why: 'Rolling adds inertia, so it lowers the frequency.'}
solution: |
  The centre moves at $v = (R - r)\dot{\theta}$, and a rolling cylinder has the kinetic energy $3mv^2/4$. Its
  potential energy is $mg(R - r)\theta^2/2$ for small angles. Equating the maximum values gives
  $\omega_n = {{ frequency }}$.
examples:
  - source: Numerical second derivatives of the exact energies.
    givens: {trough: 800 mm, radius: 110 mm}
    answers: {frequency: 3.0787 rad/s}
