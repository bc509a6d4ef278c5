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
      - {value: 'length / 2', why: 'This multiplies the throat area by two for the two welds, although the total length already includes both.'}
      - {value: total - length, why: 'This is the length of weld B; weld A is nearer the centroidal axis and carries more of the load.'}
      - {value: total / 2, why: Equal welds would put their resultant off the line of the load.}
      - {value: total, why: That is the length of both welds together.}
      - {value: 0.707 * length, why: 'This uses the leg as the resisting thickness; the stress acts on the throat, 0.707 of the leg.'}
      - {value: 2 * length, why: 'The throat is 0.707 of the leg, not 0.354.'}
solution: |
  The load $P$ is carried in shear on the throat, which is $0.707h$ for a leg $h$. The total length of weld is

  $$l_A + l_B = \frac{P}{0.707h\tau} = \frac{ {{ load|si }} }{0.707 \times {{ leg|num }} \times {{ allowable|num }} } = {{ total }}$$

  Each weld carries a force proportional to its length, and their resultant must lie on the centroidal axis. Let the welds be $b$ apart, with the axis at $c$ from weld A. Taking moments about weld B, $l_Ab = (l_A + l_B)(b - c)$:

  $$l_A = \frac{ {{ total|num }} \times ({{ width|num }} - {{ centroid|num }})}{ {{ width|num }} } = {{ length }}$$
examples:
  - source: Force and moment equilibrium solved as a linear system.
    givens: {load: 160 kN, width: 100 mm, centroid: 29 mm, leg: 8 mm, allowable: 75 MPa}
    answers: {length: 267.76 mm}
