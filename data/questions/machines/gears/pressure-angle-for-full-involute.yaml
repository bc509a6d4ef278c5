title: Pressure angle that makes the whole flank involute
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  teeth: {from: 16, to: 48, step: 1, exact: true}
  module: {of: [2, 3, 4, 5, 6, 8, 10], unit: mm, exact: true}
  dedendum_modules: {of: [1, 1.2, 1.25], exact: true}
  dedendum: {formula: dedendum_modules * module, unit: mm}
unprinted: [dedendum_modules]
solver: machines.gears.full_involute
require: [pressure_angle < 30°]
text: >
  A spur gear is to have {{ teeth }} teeth of module {{ module }}, with a dedendum of {{ dedendum }}. Each flank is to be an involute down to the root circle. Neglect the root fillet.
ask:
  pressure_angle:
    prompt: The minimum pressure angle that allows this
    unit: degree
    decimals: 1
    within: [14, 90]
    slips:
      - value: 90° - pressure_angle
        why: The base radius is $r\cos\phi$, not $r\sin\phi$.
      - with: {dedendum: dedendum / 2}
        why: The root diameter is less than the pitch diameter by two dedenda, not one.
      - with: {dedendum: 2 * dedendum}
        why: Two dedenda come off the diameter, but only one comes off the radius.
      - with: {dedendum: dedendum + module}
        why: The root circle is one dedendum inside the pitch circle, not the whole depth of the tooth.
      - value: asin(sqrt(2 / teeth))
        why: That angle avoids interference with a full-depth rack, which is a different condition.
      - with: {dedendum: module}
        why: This subtracts the standard addendum of one module; the root circle is one dedendum inside the pitch circle.
      - value: acos(root_radius / (pitch_radius + module))
        why: This takes the base radius as the outside radius times $\cos\phi$; it is the pitch radius times $\cos\phi$.
      - value: atan(root_radius / pitch_radius)
        why: This takes the base radius as $r\tan\phi$; it is $r\cos\phi$.
solution: |
  An involute exists only outside its base circle, so the base circle must be no larger than the root
  circle. The pitch and root radii are

  $$r = \frac{mz}{2} = \frac{ {{ module|num }} \times {{ teeth }} }{2} = {{ pitch_radius }}, \qquad r_f = {{ pitch_radius|num }} - {{ dedendum|num }} = {{ root_radius|to('mm', 5) }}$$

  The base radius $r\cos\phi$ shrinks as $\phi$ grows. At the minimum angle it equals $r_f$:

  $$\phi = \cos^{-1}\frac{r_f}{r} = \cos^{-1}\frac{ {{ root_radius|num('mm', 5) }} }{ {{ pitch_radius|num }} } = {{ pressure_angle }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {teeth: 16, module: 5 mm, dedendum: 5 mm}
    answers: {pressure_angle: 28.955 degree}
