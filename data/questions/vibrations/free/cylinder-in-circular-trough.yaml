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
      - {value: sqrt(2 * g / (3 * R)), why: 'This takes $R$ as the radius of the path; the centre moves on a circle of radius $R - r$.'}
      - {value: sqrt(5 * g / (7 * (R - r))), why: That holds for a solid sphere.}
      - {value: sqrt(3 * g / (2 * (R - r))), why: 'The factor 3/2 is inverted; rolling adds inertia, so it lowers the frequency.'}
solution: |
  When the line to the centre of the cylinder is at $\theta$ to the vertical, the centre moves at $v = (R - r)\dot{\theta}$, and the
  cylinder spins at $v/r$. Its kinetic and potential energies, for small angles, are

  $$T = \frac12 mv^2 + \frac12 \cdot \frac{mr^2}{2}\left(\frac{v}{r}\right)^2 = \frac34 m(R - r)^2\dot{\theta}^2$$

  $$U = mg(R - r)(1 - \cos\theta) \approx \frac12 mg(R - r)\theta^2$$

  In harmonic motion $\dot{\theta}_{\max} = \omega_n\theta_{\max}$. Equating the maximum energies gives $\frac34(R - r)\omega_n^2 = \frac12 g$, so

  $$\omega_n = {{ frequency }}$$
examples:
  - source: Numerical second derivatives of the exact energies.
    givens: {trough: 800 mm, radius: 110 mm}
    answers: {frequency: 3.0787 rad/s}
