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
    prompt: The minimum size (leg) of the weld, before rounding,
    unit: mm
    slips:
      - {value: 0.707 * leg, why: 'This is the throat; the leg is the throat divided by 0.707.'}
      - {value: leg / 2, why: 'This takes $F = T/d$, but the arm of the force is the radius $d/2$.'}
      - {value: 2 * leg, why: That is for a bending moment of the same magnitude.}
      - {value: leg / 0.707, why: 'This divides by 0.707 twice; the throat is converted to the leg only once.'}
solution: |
  The weld resists the torque $T$ with a tangential shear force at the radius $d/2$:

  $$F = \frac{2T}{d} = \frac{2 \times {{ torque|num }} }{ {{ diameter|si }} }\ \text{N} = {{ force }}$$

  For a leg $h$, this force acts on the throat area $0.707h \times \pi d$, so

  $$h = \frac{F}{0.707\pi d\tau} = \frac{ {{ force|si }} }{0.707 \times \pi \times {{ diameter|num }} \times {{ allowable|num }} } = {{ leg }}$$
examples:
  - source: The moment of the throat stress integrated round the shaft.
    givens: {torque: 2200 N·m, diameter: 75 mm, allowable: 60 MPa}
    answers: {leg: 5.8687 mm}
