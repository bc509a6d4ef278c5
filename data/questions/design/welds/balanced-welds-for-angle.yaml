title: Balanced side welds for an angle
exams: [gate, ese]
difficulty: hard
level: multi-step
family: fillet-throat
givens:
  load: {from: 100, to: 200, step: 10, unit: kN}
  width:
    of: [100, 125, 150]
    unit: mm
  centroid: {formula: 0.29 * width, step: 1, unit: mm}
  leg:
    of: [6, 8]
    unit: mm
  allowable:
    of: [75, 80, 90, 100]
    unit: MPa
let:
  total: {formula: load / (0.707 * leg * allowable), unit: mm}
  length: {formula: total * (width - centroid) / width, unit: mm}
text: An angle is joined to a gusset by two side fillet welds of leg {{ leg }}, as shown (not to scale). The allowable shear stress
  on the throat is {{ allowable }}. The welds are to be equally stressed, with no moment on the joint.
figure: design.loaded_parts.angle_on_gusset
ask:
  length:
    prompt: The minimum length of weld A
    unit: mm
    slips:
      - {value: total - length, why: That is weld B; the weld nearer the axis carries more.}
      - {value: total / 2, why: Equal welds would put their resultant off the line of the load.}
      - {value: total, why: That is the length of both welds together.}
      - {value: 0.707 * length, why: 'The stress acts on the throat, not on the leg.'}
      - {value: 2 * length, why: 'The throat is 0.707 of the leg, not 0.354.'}
solution: |
  The throat area must carry the load, so the total length is

  $$l_A + l_B = \frac{ {{ load }} }{0.707 \times {{ leg }}  \times {{ allowable }} } = {{ total }}$$
  ---
  The resultant of the weld forces must lie on the centroidal axis. Moments about weld B give:

  $$l_A = \frac{ {{ total }}  \times \left({{ width }}  - {{ centroid }} \right)}{ {{ width }} } = {{ length }}$$
examples:
  - source: Force and moment equilibrium solved as a linear system.
    givens: {load: 160 kN, width: 100 mm, centroid: 29 mm, leg: 8 mm, allowable: 75 MPa}
    answers: {length: 267.76 mm}
