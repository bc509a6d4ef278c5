title: Line of action of a resultant
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: multi-step
givens:
  width: {of: [3, 4, 5], unit: m}
  height: {of: [2, 2.5, 3], unit: m}
  down: {from: 30, to: 80, step: 10, unit: N}
  across: {from: 20, to: 60, step: 10, unit: N}
  couple: {from: 40, to: 100, step: 20, unit: N·m}
let:
  moment: {formula: down * width + across * height - couple, unit: N·m}
  resultant: {formula: 'hypot(down, across)', unit: N}
  distance: moment / resultant
require: [moment > 50 N * 1 m]
text: >
  The two forces and the couple shown are to be replaced by a single force.
figure: mechanics.statics.loaded_plate
ask:
  distance:
    prompt: The perpendicular distance of its line of action from O
    unit: m
    decimals: 2
    slips:
      - {with: {couple: -couple}, why: 'The couple is anticlockwise, while both forces turn clockwise about O.'}
      - {with: {couple: 0 N * 1 m}, why: The couple shifts the line of action.}
      - {value: moment / (down + across), why: The forces add as vectors.}
      - {value: moment / down, why: 'That is where the line cuts the lower edge, not its perpendicular distance.'}
      - {value: abs(down * width - across * height - couple) / resultant, why: Both forces turn clockwise about O.}
solution: |
  The resultant is $R = \sqrt{ {{ down|num }}^2 + {{ across|num }}^2} = {{ resultant }}$. It must have the same moment
  about O as the system, which is
  ${{ down|num }} \times {{ width|num }} + {{ across|num }} \times {{ height|num }} - {{ couple|num }} = {{ moment }}$
  clockwise. So $d = {{ moment|num }}/{{ resultant|num }} = {{ distance }}$.
examples:
  - source: Cross products of the position and force vectors.
    givens: {width: 4 m, height: 2.5 m, down: 30 N, across: 60 N, couple: 60 N·m}
    answers: {distance: 3.1305 m}
