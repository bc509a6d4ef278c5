title: Nose of a half-body
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  speed: {from: 2, to: 12, step: 1, unit: m/s}
  strength: {from: 3, to: 24, step: 1, unit: m^2/s}
let:
  distance: {formula: strength / (2 * pi * speed), unit: m}
text: |
  A line source that emits {{ strength }} (volume flow rate per unit length) lies in a uniform stream of {{ speed }}.
  The ideal flow forms the half-body shown.
figure: fluids.viscous_layers.half_body
ask:
  distance:
    prompt: The distance from the source O to the nose S of the body
    unit: m
    decimals: 3
    slips:
      - value: strength / (2 * speed)
        why: That is the half-width of the body far downstream.
      - value: strength / (pi * speed)
        why: This spreads the source flow over $\pi r$; it crosses the whole circumference $2\pi r$.
      - value: strength / (4 * pi * speed)
        why: The factor $4\pi$ belongs to a point source in three dimensions.
      - value: strength / (2 * pi * speed^2) * 1 m/s
        why: The two velocities cancel at the nose; the speed is not squared, as it is in a dynamic pressure.
      - value: strength / speed
        why: That is the full width of the body far downstream.
      - value: strength / (2 * pi^2 * speed)
        why: This divides $q/(2\pi U)$ by $\pi$ once more; it is the half-width $q/(2U)$ that is $\pi$ times the distance.
solution: |
  The source alone gives a radial velocity $q/(2\pi r)$. The nose is the stagnation point, where this just cancels the
  stream:

  $$r = \frac{q}{2\pi U} = \frac{ {{ strength|si }} }{2\pi \times {{ speed|si }} } = {{ distance }}$$
examples:
  - source: The zero of the numerically differentiated velocity potential, by brentq.
    givens: {speed: 4 m/s, strength: 3 m^2/s}
    answers: {distance: 0.119366 m}
