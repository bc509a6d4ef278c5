title: Fillet size for a welded shaft
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: fillet-throat
givens:
  torque: {from: 1000, to: 3000, step: 200, unit: N·m}
  diameter: {from: 50, to: 80, step: 5, unit: mm}
  allowable:
    of: [60, 70, 80, 90]
    unit: MPa
let:
  force: {formula: 2 * torque / diameter, unit: kN}
  leg: {formula: force / (0.707 * pi * diameter * allowable), unit: mm}
require: [3 mm < leg < 0.14 * diameter]
text: A shaft of diameter {{ diameter }} is joined to a plate by a fillet weld all round, and carries a torque of {{ torque }}. The
  allowable shear stress is {{ allowable }}. Treat the weld as a line on the shaft's surface.
ask:
  leg:
    prompt: The minimum leg of the weld, before rounding,
    unit: mm
    slips:
      - {value: 0.707 * leg, why: That is the throat.}
      - {value: leg / 2, why: The arm of the force is the radius.}
      - {value: 2 * leg, why: That is for a bending moment of the same magnitude.}
      - {value: leg / 0.707, why: The throat factor was applied twice.}
solution: |
  The weld resists the torque with a shear force at the shaft's surface:

  $$F = \frac{2 \times {{ torque }} }{ {{ diameter }} } = {{ force }}$$
  ---
  This acts on a throat of $0.707h$ all round the shaft:

  $$h = \frac{ {{ force }} }{0.707 \times \pi  \times {{ diameter }}  \times {{ allowable }} } = {{ leg }}$$
examples:
  - source: The moment of the throat stress integrated round the shaft.
    givens: {torque: 2200 N·m, diameter: 75 mm, allowable: 60 MPa}
    answers: {leg: 5.8687 mm}
