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
      - {with: {couple: -couple}, why: 'This adds the couple, which is anticlockwise and so opposes the clockwise moments of the forces.'}
      - {with: {couple: 0 N * 1 m}, why: 'This omits the couple, which adds no force but does change the moment about O.'}
      - {value: moment / (down + across), why: 'This adds the magnitudes of the forces; being perpendicular, they add as vectors.'}
      - {value: moment / down, why: 'That is where the line cuts the lower edge, not its perpendicular distance.'}
      - {value: abs(down * width - across * height - couple) / resultant, why: 'This gives the moments of the two forces opposite signs, but both are clockwise about O.'}
solution: |
  The couple adds no force, and the two forces are perpendicular, so the resultant is

  $$R = \sqrt{ {{ down|num }}^2 + {{ across|num }}^2} = {{ resultant }}$$

  Taking clockwise as positive, the moment of the system about O is

  $$M_O = {{ down|num }} \times {{ width|num }} + {{ across|num }} \times {{ height|num }} - {{ couple|num }} = {{ moment }}$$

  The single force must have the same moment, so its perpendicular distance from O is

  $$d = \frac{M_O}{R} = \frac{ {{ moment|num }} }{ {{ resultant|num }} } = {{ distance }}$$
examples:
  - source: Cross products of the position and force vectors.
    givens: {width: 4 m, height: 2.5 m, down: 30 N, across: 60 N, couple: 60 N·m}
    answers: {distance: 3.1305 m}
