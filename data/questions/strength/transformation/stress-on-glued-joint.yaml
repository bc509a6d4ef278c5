title: Safe pull on an inclined glued joint
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  width: {from: 60, to: 120, step: 20, unit: mm}
  thickness: {of: [25, 30, 40, 50], unit: mm}
  angle: {of: [25, 30, 35, 40, 50, 55], unit: degree}
  normal_limit: {from: 2, to: 4, step: 0.5, unit: MPa}
  shear_limit: {from: 1.5, to: 3, step: 0.5, unit: MPa}
let:
  by_normal: {formula: normal_limit * width * thickness / sin(angle)^2, unit: kN}
  by_shear: {formula: shear_limit * width * thickness / (sin(angle) * cos(angle)), unit: kN}
  pull: min(by_normal, by_shear)
require: [abs(by_normal / by_shear - 1) > 0.12]
text: >
  Two timber pieces, {{ thickness }} thick, are glued along the joint shown. The glue may carry {{ normal_limit }} in
  tension and {{ shear_limit }} in shear.
figure: strength.bars.glued_joint
ask:
  pull:
    prompt: The maximum safe pull $P$
    unit: kN
    decimals: 2
    slips:
      - {value: 'max(by_normal, by_shear)', why: 'That is the higher of the two limits, at which the other stress is exceeded.'}
      - {value: 'min(normal_limit, shear_limit) * width * thickness', why: 'The joint is inclined, so its stresses are less than $P/A$.'}
      - {value: pull * sin(angle), why: 'The area of the joint is $A/\sin \theta$, not $A$.'}
      - {value: 2 * pull, why: That halves the stress on the joint; the factor 1/2 belongs only with $\sin 2\theta$.}
      - {value: by_normal + by_shear, why: The two limits must each be met; they do not add.}
solution: |
  For a cross-section $A$, a joint at $\theta$ to the axis has the area $A/\sin \theta$. The pull has the components $P\sin \theta$ normal
  to it and $P\cos \theta$ along it, so $\sigma = (P/A)\sin^2 \theta$ and $\tau = (P/A)\sin \theta\cos \theta$. Each
  limit gives a load:

  $$P_\sigma = \frac{ {{ normal_limit|num }} \times {{ width|num }} \times {{ thickness|num }} }{\sin^2 {{ angle }} }\ \text{N} = {{ by_normal }}, \qquad P_\tau = \frac{ {{ shear_limit|num }} \times {{ width|num }} \times {{ thickness|num }} }{\sin {{ angle }} \cos {{ angle }} }\ \text{N} = {{ by_shear }}$$

  The lower governs: {{ pull }}.
examples:
  - source: The traction vector on the joint, resolved along and across it.
    givens: {width: 120 mm, thickness: 50 mm, angle: 25 degree, normal_limit: 2.5 MPa, shear_limit: 2.5 MPa}
    answers: {pull: 39.162 kN}
