title: Safe pressure in a shell with two joints
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: medium
level: multi-step
family: thin-cylinder
givens:
  diameter: {from: 1000, to: 2000, step: 200, unit: mm}
  thickness: {from: 10, to: 18, step: 2, unit: mm}
  allowable: {of: [90, 100, 120], unit: MPa}
  long_joint: {from: 70, to: 85, step: 5, unit: '%'}
  ring_joint: {of: [30, 35, 45, 50, 55], unit: '%'}
let:
  by_hoop: {formula: 2 * thickness * allowable * long_joint / diameter, unit: MPa}
  by_axial: {formula: 4 * thickness * allowable * ring_joint / diameter, unit: MPa}
  pressure: min(by_hoop, by_axial)
require: [abs(by_hoop / by_axial - 1) > 0.08]
text: >
  A closed thin cylinder of diameter {{ diameter }} is made of plate {{ thickness }} thick, with an allowable tensile
  stress of {{ allowable }}. The joint efficiencies are {{ long_joint }} (longitudinal) and {{ ring_joint }}
  (circumferential).
ask:
  pressure:
    prompt: The maximum safe pressure
    unit: MPa
    decimals: 2
    slips:
      - {value: 'max(by_hoop, by_axial)', why: 'That is the higher of the two limits, which would overstress the other joint.'}
      - {value: by_axial / 2, why: 'The circumferential joint carries the axial stress, not the hoop stress.'}
      - {value: by_hoop / long_joint, why: 'That is the limit for the solid plate, with no joint efficiency.'}
      - {value: 2 * by_hoop, why: 'The longitudinal joint carries the hoop stress, not the axial stress.'}
      - {value: by_hoop * ring_joint, why: 'Each joint has its own stress, so the efficiencies do not multiply.'}
solution: |
  The longitudinal joint carries the hoop stress $pd/(2t)$, which may reach $\eta_l$ times the allowable stress $\sigma$:

  $$p = \frac{2t\sigma\eta_l}{d} = \frac{2 \times {{ thickness|num }} \times {{ allowable|num }} \times {{ long_joint|si }} }{ {{ diameter|num }} } = {{ by_hoop }}$$

  The circumferential joint, of efficiency $\eta_c$, carries the axial stress $pd/(4t)$:

  $$p = \frac{4t\sigma\eta_c}{d} = \frac{4 \times {{ thickness|num }} \times {{ allowable|num }} \times {{ ring_joint|si }} }{ {{ diameter|num }} } = {{ by_axial }}$$

  Both joints must be safe, so the lower pressure governs: {{ pressure }}.
examples:
  - source: The strength of each cut over the area on which the pressure acts.
    givens: {diameter: 2000 mm, thickness: 16 mm, allowable: 100 MPa, long_joint: 70 %, ring_joint: 55 %}
    answers: {pressure: 1.12 MPa}
