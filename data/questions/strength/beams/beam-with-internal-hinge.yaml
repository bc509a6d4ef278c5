title: Fixing moment of a beam with an internal hinge
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  left: {of: [2, 3, 4], unit: m}
  right: {of: [3, 4, 5, 6], unit: m}
  udl: {from: 4, to: 12, step: 2, unit: kN/m}
  load: {from: 10, to: 30, step: 5, unit: kN}
let:
  hinge: {formula: udl * right / 2, unit: kN}
  moment: hinge * left + load * left / 2
text: >
  The light beam shown is fixed at A, has an internal hinge at B, and rests on a roller at C.
figure: strength.loaded_beams.hinged_beam
ask:
  moment:
    prompt: The magnitude of the fixing moment at A
    unit: kN·m
    decimals: 1
    slips:
      - {value: load * left / 2, why: 'That leaves out the force from BC; a hinge transmits shear force, though no moment.'}
      - {value: hinge * left, why: The point load was left out.}
      - {value: moment + hinge * left, why: 'That puts the whole distributed load on the hinge, but the roller carries half of it.'}
      - {value: load * left / 2 + udl * right * (left + right / 2), why: The moment of the roller's reaction was left out.}
      - {value: moment + udl * right^2 / 8, why: 'That adds the mid-span moment $wl^2/8$ of BC, but no moment passes through the hinge.'}
solution: |
  The hinge carries no moment, so BC is a simply supported span, and half of its distributed load $w$ acts on B:

  $$R_B = \frac{w \times BC}{2} = \frac{ {{ udl|num }} \times {{ right|num }} }{2} = {{ hinge }}$$

  AB is then a cantilever with $R_B$ at its tip and the point load $P$ at its middle:

  $$M_A = R_B \times AB + P \times \frac{AB}{2} = {{ hinge|num }} \times {{ left|num }} + {{ load|num }} \times \frac{ {{ left|num }} }{2} = {{ moment }}$$
examples:
  - source: Moment equations for the whole beam and for BC, solved together.
    givens: {left: 3 m, right: 6 m, udl: 4 kN/m, load: 30 kN}
    answers: {moment: 81 kN·m}
