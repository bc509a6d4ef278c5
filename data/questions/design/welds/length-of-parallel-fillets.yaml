title: Length of two parallel fillet welds
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
family: fillet-throat
givens:
  load: {from: 50, to: 150, step: 10, unit: kN}
  leg:
    of: [6, 8, 10]
    unit: mm
  allowable: {from: 60, to: 95, step: 5, unit: MPa}
let:
  length: {formula: load / (2 * 0.707 * leg * allowable), unit: mm}
text: A plate is lap-welded to another by two equal parallel fillets of leg {{ leg }}, and carries {{ load }}. The allowable shear stress
  is {{ allowable }}. Make no allowance for starting and stopping the welds.
ask:
  length:
    prompt: The minimum length of each weld
    unit: mm
    slips:
      - {value: 2 * length, why: That is the total for both welds.}
      - {value: 0.707 * length, why: 'The stress acts on the throat, not on the leg.'}
      - {value: 1.414 * length, why: 'That uses one weld, and the leg in place of the throat.'}
      - {value: length / 2, why: 'The leg is multiplied by 0.707, not divided by it.'}
      - {value: length * 0.707 / 0.828, why: 'The factor 0.828 is for the plane of maximum shear in a transverse fillet; a parallel fillet shears on its throat.'}
      - {value: length / 0.577, why: 'The allowable stress is already a shear stress, and is not multiplied by 0.577.'}
solution: |
  The two welds share the load $P$, and each shears on its throat, which is $0.707h$ for a leg $h$. So $P = 2 \times 0.707hl\tau$, and

  $$l = \frac{P}{2 \times 0.707h\tau} = \frac{ {{ load|si }} }{2 \times 0.707 \times {{ leg|num }} \times {{ allowable|num }} } = {{ length }}$$
examples:
  - source: The least section through the fillet found by a numerical search.
    givens: {load: 110 kN, leg: 6 mm, allowable: 70 MPa}
    answers: {length: 185.19 mm}
