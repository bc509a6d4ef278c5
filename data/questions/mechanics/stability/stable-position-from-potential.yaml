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
  unstable: middle - spread
  leading: 3 * cubic
text: >
  A particle moves along the $x$ axis with the potential energy
  $V = {{ cubic }} x^3 - {{ square }} x^2 + {{ linear }} x$, in SI units.
ask:
  stable:
    prompt: The position of stable equilibrium, in metres,
    decimals: 2
    slips:
      - {value: '2 * stable', why: 'This divides by $a$ in place of $2a$ in the quadratic formula.'}
      - {value: 'spread', why: 'This is half the distance between the two positions of equilibrium; the term $-b/2a$ of the quadratic formula is omitted.'}
      - {value: middle - spread, why: 'There the energy is a maximum, so the equilibrium is unstable.'}
      - {value: middle, why: 'There the second derivative vanishes, but the force does not.'}
      - {value: 2 * middle, why: That is the sum of the two positions of equilibrium.}
      - {value: middle + 2 * spread, why: There the energy has only regained the value of its local maximum.}
solution: |
  The particle is in equilibrium where $dV/dx = 0$:

  $$\frac{dV}{dx} = {{ leading }}x^2 - 2 \times {{ square }}x + {{ linear }} = {{ leading }}(x - {{ unstable }})(x - {{ stable }}) = 0$$

  The equilibrium is stable where $V$ is a minimum, that is, where

  $$\frac{d^2V}{dx^2} = 2 \times {{ leading }}x - 2 \times {{ square }} = 2 \times {{ leading }}(x - {{ middle }}) > 0$$

  This holds only at the larger root, so the stable position, in metres, is $x = {{ stable }}$.
examples:
  - source: A numerical search for the local minimum.
    givens: {low: 5, gap: 6, scale: 4, cubic: 8, square: 192, linear: 1320}
    answers: {stable: 11}
