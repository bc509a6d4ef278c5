title: Fewest teeth on a pinion that meshes with a rack
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
family: gear-undercut-limit
givens:
  pressure_angle: {of: [14.5, 15, 16, 17.5, 18, 20, 22.5, 25], unit: degree, exact: true}
  addendum_coefficient: {of: [0.75, 0.8, 0.85, 0.9, 0.95, 1, 1.05, 1.1], exact: true}
  module: {of: [2, 3, 4, 5, 6, 8], unit: mm, exact: true}
  addendum: {formula: addendum_coefficient * module, unit: mm, exact: true}
unprinted: [addendum_coefficient]
solver: machines.gears.rack_limit
# A limit close to a whole number would turn on how the candidate rounds the sine.
require: [0.06 < min_teeth - limiting_teeth < 0.94]
text: >
  An involute pinion of module {{ module }} and pressure angle {{ pressure_angle }} is to drive a rack
  without interference. The teeth of the rack have an addendum of {{ addendum }}.
ask:
  limiting_teeth:
    prompt: The number of pinion teeth, before rounding, at which interference just begins
    decimals: 2
    marks: 3
  min_teeth:
    prompt: The minimum number of teeth that the pinion may have
    marks: 1
    follows: ceil(limiting_teeth)
    slips:
      - value: min_teeth - 1
        why: A pinion with fewer teeth than the limit interferes, so the limit is rounded up.
      - value: ceil(limiting_teeth / 2)
        why: This takes the pitch radius as $mz$; it is $mz/2$.
      - value: ceil(2 * addendum_coefficient / sin(pressure_angle))
        why: The interference point lies $r\sin^2\phi$ inside the pitch line, not $r\sin\phi$.
      - with: {addendum_coefficient: addendum_coefficient + 0.25}
        why: The rack's addendum sets the limit; the clearance is not added to it.
      - value: ceil(2 * limiting_teeth)
        why: Only the rack's addendum counts, not the working depth of two addenda.
parts:
  - Determine the minimum number of teeth on the pinion.
solution: |
  The rack's addendum is $km$, where $k = {{ addendum|num }}/{{ module|num }} = {{ addendum_coefficient }}$.
  The line of action touches the pinion's base circle at the interference point, a distance $r\sin\phi$ from the pitch point. The interference point is therefore
  $r\sin^2\phi$ from the pitch line of the rack. The tips of the rack must not pass this point, so
  $km \le r\sin^2\phi$, where $r = mz/2$ is the pitch radius of a pinion with $z$ teeth:

  $$z \ge \frac{2k}{\sin^2\phi} = \frac{2 \times {{ addendum_coefficient }} }{\sin^2 {{ pressure_angle }} } = {{ limiting_teeth }}$$

  ---
  Fewer teeth than {{ limiting_teeth }} would interfere, so the pinion needs {{ min_teeth }} teeth.
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {pressure_angle: 20 degree, addendum_coefficient: 1}
    answers: {limiting_teeth: 17.097, min_teeth: 18}
