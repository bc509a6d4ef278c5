title: Base circle for a flat-faced follower
exams: [gate, ese]
difficulty: hard
level: insight
givens:
  lift: {from: 16, to: 50, step: 1, unit: mm}
  rise:
    of: [60, 72, 75, 80, 90, 100]
    unit: degree
let:
  peak: {formula: lift * (pi / rise)^2 / 2, unit: mm}
  base: {formula: peak - lift, unit: mm}
  width: {formula: lift * pi / rise, unit: mm}
text: A disc cam raises a translating flat-faced follower by {{ lift }} with simple harmonic motion in {{ rise }} of rotation. After
  a dwell, it lowers the follower in the same way and in the same angle.
parts:
  - prompt: Determine the least base radius that avoids a cusp, and the least width of the follower's face.
    asks: [base, width]
ask:
  base:
    prompt: The limiting base circle radius below which the profile has a cusp
    unit: mm
    slips:
      - {value: peak, why: The lift adds to the radius of curvature at the nose.}
      - {value: peak + lift, why: The lift reduces the base radius needed.}
      - {value: 2 * peak - lift, why: The amplitude of the motion is half the lift.}
      - {value: peak - lift / 2, why: 'At the end of the rise, the displacement is the whole lift.'}
      - {value: base / 2, why: The result is a radius already.}
  width: {prompt: The minimum width of the follower's face, unit: mm}
solution: |
  The profile's radius of curvature is $\rho = r_b + s + s''$, with derivatives taken by cam angle. It is least at the end of the rise, where $s = h$ and the magnitude of $s''$ is

  $$\frac{h}{2}\left(\frac{\pi}{\beta}\right)^2 = \frac{ {{ lift|num }} }{2}\left(\frac{180}{ {{ rise|num }} }\right)^2 = {{ peak }}$$
  ---
  A cusp forms when $\rho$ falls to zero:

  $$r_b = {{ peak }}  - {{ lift }}  = {{ base }}$$
  ---
  The contact point lies $ds/d\theta$ from the follower's axis, so it moves $\pi h/2\beta$ to each side:

  $$w = \frac{180 \times {{ lift|num }} }{ {{ rise|num }} } = {{ width }}$$
examples:
  - source: A numerical sweep of the lift and its finite differences.
    givens: {lift: 35 mm, rise: 60 degree}
    answers: {base: 122.5 mm, width: 105 mm}
