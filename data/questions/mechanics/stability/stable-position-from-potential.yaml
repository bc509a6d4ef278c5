title: Stable position from a potential energy
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  low: {from: 1, to: 5, step: 1, exact: true}
  gap: {from: 2, to: 7, step: 1, exact: true}
  scale: {from: 1, to: 8, step: 1, exact: true}
  cubic: {formula: 2 * scale}
  square: {formula: 3 * scale * (2 * low + gap)}
  linear: {formula: 6 * scale * low * (low + gap)}
let:
  middle: square / (3 * cubic)
  spread: sqrt(middle^2 - linear / (3 * cubic))
  stable: middle + spread
text: >
  A particle moves along the $x$ axis with the potential energy
  $V = {{ cubic }} x^3 - {{ square }} x^2 + {{ linear }} x$, in SI units.
ask:
  stable:
    prompt: The position of stable equilibrium, in metres,
    decimals: 2
    slips:
      - {value: middle - spread, why: 'There the energy is a maximum, so the equilibrium is unstable.'}
      - {value: middle, why: 'There the second derivative vanishes, but the force does not.'}
      - {value: 2 * middle, why: That is the sum of the two positions of equilibrium.}
      - {value: middle + 2 * spread, why: There the energy has only regained the value of its local maximum.}
solution: |
  Equilibrium needs $dV/dx = 3 \times {{ cubic }} x^2 - 2 \times {{ square }} x + {{ linear }} = 0$, whose roots are
  ${{ middle }} \pm {{ spread }}$. The second derivative, $6 \times {{ cubic }} (x - {{ middle }})$, is positive at
  the larger root, so the energy is a minimum and the equilibrium stable at $x = {{ stable }}$.
examples:
  - source: A numerical search for the local minimum.
    givens: {low: 5, gap: 6, scale: 4, cubic: 8, square: 192, linear: 1320}
    answers: {stable: 11}
