title: Load that buckles the strut of a bracket
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  reach: {from: 1.2, to: 2, step: 0.2, unit: m}
  height: {from: 0.6, to: 1, step: 0.1, unit: m}
  width: {of: [40, 45, 50], unit: mm}
  thickness: {of: [16, 20, 25], unit: mm}
  modulus: 200 GPa
let:
  inertia: {formula: width * thickness^3 / 12, unit: mm^4}
  critical: {formula: pi^2 * modulus * inertia / reach^2, unit: kN}
  load: critical * height / reach
text: >
  In the bracket shown, bar AB has a rectangular section {{ width }} by {{ thickness }}, with $E = {{ modulus }}$.
  Treat it as pin-ended for buckling in any plane. Joint B cannot move out of the plane of the bracket.
figure: strength.bars.bracket
ask:
  load:
    prompt: The load $W$ at which AB buckles
    unit: kN
    decimals: 2
    slips:
      - {value: critical, why: 'That is the thrust in the strut, not the load.'}
      - {value: load * (width / thickness)^2, why: 'That uses the larger second moment of area, but the strut buckles about its weaker axis.'}
      - {value: load / 4, why: 'That uses an effective length of $2L$, but the tie holds B, so the strut is pin-ended.'}
      - {value: 'critical * height / hypot(height, reach)', why: That sets the force in the tie equal to the buckling load.}
      - {value: critical * reach / height, why: That multiplies the buckling load by AB/AC; moments about C give the factor AC/AB.}
solution: |
  The strut buckles about its weaker axis, with $I = {{ width|num }} \times {{ thickness|num }}^3/12 = {{ inertia }}$.
  For pinned ends Euler's load, in kN and mm, is

  $$P_{cr} = \frac{\pi^2EI}{L^2} = \frac{\pi^2 \times {{ modulus|num }} \times {{ inertia|num }} }{ {{ reach|num('mm') }}^2} = {{ critical }}$$

  Moments about C relate the load to the thrust in AB: $W \times AB = P_{cr} \times AC$. So $W = {{ critical|num }} \times {{ height|num }}/{{ reach|num }} = {{ load }}$.
examples:
  - source: A buckling eigenvalue over the strut force from a truss model.
    givens: {reach: 2 m, height: 0.9 m, width: 45 mm, thickness: 16 mm, modulus: 200 GPa}
    answers: {load: 3.4109 kN}
