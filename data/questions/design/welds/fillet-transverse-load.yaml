title: Safe load on a transverse fillet weld
exams: [gate, ssc]
difficulty: easy
level: direct
family: fillet-throat
givens:
  leg: {of: [5, 6, 8, 10, 12], unit: mm}
  length: {from: 50, to: 150, step: 10, unit: mm}
  allowable_shear: {from: 70, to: 110, step: 5, unit: MPa}
solver: design.welds.fillet_load
figure: design.welds.transverse_fillet
text: >
  Two plates are lapped and joined by a single transverse fillet weld, shown from the side and from above. The weld has equal legs of {{ leg }} and
  an effective length of {{ length }}. The allowable shear stress is {{ allowable_shear }}. Assume that the whole
  load acts as shear on the weakest section of the weld, and neglect bending.
ask:
  load:
    prompt: The maximum safe load $P$
    unit: kN
    decimals: 1
    slips:
      - {value: load * sqrt(2), why: 'The weld fails on its throat, which is only 0.707 of the leg.'}
      - {value: 2 * load, why: 'There is one weld, not two.'}
      - {value: load / sqrt(2), why: 'The throat is the leg times $\cos 45°$, not half the leg.'}
      - {value: load / 2, why: 'The allowable stress is already one in shear, and is not to be halved.'}
solution: |
  The weakest section of a fillet is its throat, $t = h\cos 45° = 0.7071 \times {{ leg|num }} = {{ throat }}$. So

  $$P = t\,l\,\tau = {{ throat|num }} \times {{ length|num }} \times {{ allowable_shear|num }} = {{ load|to('N') }} = {{ load }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script.
    givens: {leg: 10 mm, length: 30 mm, allowable_shear: 94 MPa}
    answers: {load: 19.94 kN}
