title: Face width from the Lewis equation
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: lewis-equation
givens:
  power: {from: 8, to: 20, step: 2, unit: kW}
  speed:
    of: [480, 600, 720]
    unit: rpm
  module:
    of: [4, 5]
    unit: mm
  teeth:
    of: [20, 22, 24]
    exact: true
  form:
    of: [0.32, 0.33]
  allowable:
    of: [80, 90, 100]
    unit: MPa
  dynamic:
    of: [1.3, 1.5]
let:
  omega: {formula: speed, unit: rad/s}
  force: {formula: 2 * power / (omega * module * teeth), unit: N}
  width: {formula: dynamic * force / (allowable * module * form), unit: mm}
require: [7 * module < width < 14 * module]
text: A spur pinion with {{ teeth }} teeth of module {{ module }} transmits {{ power }} at {{ speed }}. The Lewis form factor, based
  on the module, is $Y$ = {{ form }}. Dynamic effects multiply the tooth load by {{ dynamic }}, and the allowable bending stress is
  {{ allowable }}.
ask:
  width:
    prompt: The minimum face width
    unit: mm
    slips:
      - with: {dynamic: 1}
        why: The dynamic factor is left out.
      - {value: width / 2, why: The torque was divided by the pitch diameter instead of the pitch radius.}
      - {value: width / pi, why: The circular pitch $\pi m$ was used in place of the module; the factor $Y$ already includes $\pi$.}
      - {value: width / cos(20°), why: The normal tooth force was used; the Lewis equation takes the tangential force.}
      - {value: 2 * width, why: 'The product of module and teeth is the pitch diameter, not the radius.'}
solution: |
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  The tangential force is the torque $P/\omega$ divided by the pitch radius $mz/2$:

  $$F_t = \frac{2P}{\omega mz} = \frac{2 \times {{ power|si }} }{ {{ omega|num }} \times {{ module|si }} \times {{ teeth }} } = {{ force }}$$
  ---
  By the Lewis equation, the beam strength $\sigma bmY$ must equal this force times the dynamic factor $K_v$:

  $$b = \frac{K_vF_t}{\sigma mY} = \frac{ {{ dynamic }} \times {{ force|num }} }{ {{ allowable|num }} \times {{ module|num }} \times {{ form }} } = {{ width }}$$
examples:
  - source: Root-finding on the power that the beam strength can carry.
    givens: {power: 14 kW, speed: 480 rpm, module: 5 mm, teeth: 20, form: 0.33, allowable: 90 MPa, dynamic: 1.5}
    answers: {width: 56.267 mm}
