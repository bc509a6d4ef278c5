title: Pathline and streamline of an unsteady flow
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  speed: {from: 1, to: 5, step: 1, unit: m/s}
  rate: {from: 1, to: 6, step: 1, unit: m/s^2}
  place: {from: 1, to: 9, step: 1, unit: m}
  instant: {from: 1, to: 4, step: 1, unit: s}
let:
  time: place / speed
  path: {formula: rate * time^2 / 2, unit: m}
  stream: {formula: rate * instant / speed * place, unit: m}
symbols: {U: speed, k: rate, x: place, T: instant}
forms: [mcq]
text: |
  A plane flow has the velocity components $u = U$ and $v = kt$, where $U$ and $k$ are constants and $t$ is time.
ask:
  path:
    prompt: A particle is at the origin at $t = 0$. Along its path, $y$ as a function of $x$
    expression: k * x^2 / (2 * U^2)
    slips:
      - value: k * x^2 / U^2
        why: The velocity $v$ grows with time, so $y$ is its integral, not $vt$.
      - value: k * x^2 / (4 * U^2)
        why: This halves the mean of $v$ a second time; $y = \int kt\,dt = kt^2/2$.
      - value: 2 * k * x^2 / U^2
        why: This integrates $kt$ as $2kt^2$; the integral is $kt^2/2$.
  stream:
    prompt: Along the streamline through the origin at $t = T$, $y$ as a function of $x$
    expression: k * T * x / U
    slips:
      - value: k * x^2 / (2 * U^2)
        why: That is the pathline; a streamline is drawn at one fixed instant.
      - value: k * T * x / (2 * U)
        why: The slope uses the velocity at that instant, not its mean over time.
      - value: U * x / (k * T)
        why: The slope of a streamline is $v/u$, not $u/v$.
solution: |
  A pathline follows one particle. Integrating $dx/dt = U$ and $dy/dt = kt$ from the origin gives $x = Ut$ and $y = kt^2/2$.
  Substituting $t = x/U$, $y = {{ path }}$.
  ---
  A streamline is tangent to the velocity at one instant. At $t = T$ its slope is $dy/dx = v/u = kT/U$ everywhere.
  Integrating from the origin, $y = {{ stream }}$.
examples:
  - source: Both lines integrated by solve_ivp.
    givens: {speed: 5 m/s, rate: 4 m/s^2, place: 6 m, instant: 1 s}
    answers: {path: 2.88 m, stream: 4.8 m}
