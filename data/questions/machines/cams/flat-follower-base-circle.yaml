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
  - prompt: Determine the minimum base circle radius that avoids a cusp, and the minimum width of the follower's face.
    asks: [base, width]
ask:
  base:
    prompt: The limiting base circle radius below which the profile has a cusp
    unit: mm
    slips:
      - {value: peak, why: 'This leaves out the displacement $s = h$ in $\rho = r_b + s + s''''$.'}
      - {value: peak + lift, why: 'The lift is added here; in $r_b + h + s'''' = 0$ it reduces the base radius needed.'}
      - {value: 2 * peak - lift, why: 'This takes the whole lift as the amplitude of the motion, which is $h/2$.'}
      - {value: peak - lift / 2, why: 'This takes $s = h/2$; at the end of the rise the displacement is the whole lift.'}
      - {value: 4 * lift / rise^2 - lift, why: 'This takes $|s''''| = 4h/\beta^2$, which holds for uniform acceleration and retardation, not for harmonic motion.'}
  width: {prompt: The minimum width of the follower's face, unit: mm}
solution: |
  For a flat-faced follower, the radius of curvature of the profile is $\rho = r_b + s + s''$, where $r_b$ is the base circle radius, $s$ the
  displacement and $s'' = d^2s/d\theta^2$. For a harmonic rise $h$ in the cam angle $\beta$,

  $$s = \frac{h}{2}\left(1 - \cos\frac{\pi\theta}{\beta}\right), \qquad s'' = \frac{h}{2}\left(\frac{\pi}{\beta}\right)^2\cos\frac{\pi\theta}{\beta}$$

  So $\rho$ is minimum at the end of the rise, where $s = h$ and $s''$ is negative, with the magnitude

  $$|s''| = \frac{h}{2}\left(\frac{\pi}{\beta}\right)^2 = \frac{ {{ lift|num }} }{2}\left(\frac{180}{ {{ rise|num }} }\right)^2 = {{ peak }}$$
  ---
  A cusp forms when $\rho$ falls to zero there:

  $$r_b = |s''| - h = {{ peak|num }} - {{ lift|num }} = {{ base }}$$
  ---
  The contact point lies $ds/d\theta$ from the follower's axis. The maximum of this is $\pi h/(2\beta)$, to one side in the rise and to the other in the return:

  $$w = \frac{\pi h}{\beta} = \frac{180 \times {{ lift|num }} }{ {{ rise|num }} } = {{ width }}$$
examples:
  - source: A numerical sweep of the lift and its finite differences.
    givens: {lift: 35 mm, rise: 60 degree}
    answers: {base: 122.5 mm, width: 105 mm}
