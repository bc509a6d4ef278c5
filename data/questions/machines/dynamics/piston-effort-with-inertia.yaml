title: Piston effort with reciprocating inertia
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: piston-effort
givens:
  bore: {from: 80, to: 120, step: 10, unit: mm}
  crank:
    of: [50, 60]
    unit: mm
  rod: {formula: 4 * crank, step: 5, unit: mm}
  mass:
    of: [1.2, 1.5, 1.8]
    unit: kg
  pressure:
    of: [1, 1.2, 1.5]
    unit: MPa
  speed:
    of: [1500, 1800, 2000]
    unit: rpm
  angle:
    of: [20, 30, 40]
    unit: degree
let:
  gas: {formula: pressure * pi * bore^2 / 4, unit: N}
  omega: {formula: speed, unit: rad/s}
  inertia: {formula: mass * omega^2 * crank * (cos(angle) + crank * cos(2 * angle) / rod), unit: N}
  effort: {formula: gas - inertia, unit: N}
  vanishing: {formula: speed * sqrt(gas / inertia), unit: rpm}
require: [inertia < 0.7 * gas]
text: A horizontal engine has a bore of {{ bore }}, a crank radius of {{ crank }}, a connecting rod {{ rod }} long and a reciprocating
  mass of {{ mass }}. It runs at {{ speed }}. At {{ angle }} past inner dead centre, the net gas pressure is {{ pressure }}. Neglect
  friction.
parts:
  - prompt: Determine the piston effort, and the speed at which it would be zero.
    asks: [effort, vanishing]
ask:
  effort:
    prompt: The net piston effort
    unit: N
    slips:
      - {value: gas + inertia, why: 'In this part of the stroke, inertia opposes the gas force.'}
      - {value: gas, why: The inertia of the reciprocating parts is left out.}
      - {value: inertia, why: That is the inertia force alone.}
      - {value: gas - mass * omega^2 * crank * cos(angle), why: The secondary inertia force is left out.}
      - {value: gas - 2 * inertia, why: The stroke was used in place of the crank radius.}
  vanishing: {prompt: The speed at which the piston effort at this position would be zero, unit: rpm}
solution: |
  The gas force is

  $$F_g = \frac{ {{ pressure }}  \times \pi  \times \left({{ bore }} \right)^{2}}{4} = {{ gas }}$$
  ---
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  The force that accelerates the reciprocating parts is

  $$F_i = {{ mass }}  \times \left({{ omega }} \right)^{2} \times {{ crank }}  \times \left(\cos\left({{ angle }} \right) + \frac{ {{ crank }}  \times \cos\left(2 \times {{ angle }} \right)}{ {{ rod }} }\right) = {{ inertia }}$$
  ---
  The piston is gaining speed, so this is subtracted:

  $$F_P = {{ gas }}  - {{ inertia }}  = {{ effort }}$$
  ---
  The inertia force grows as the square of the speed, and equals the gas force at:

  $$N_0 = {{ speed }}  \times \sqrt{\frac{ {{ gas }} }{ {{ inertia }} }} = {{ vanishing }}$$
examples:
  - source: The piston's position, to the second harmonic, differentiated numerically.
    givens: {bore: 100 mm, crank: 50 mm, rod: 200 mm, mass: 1.5 kg, pressure: 1 MPa, speed: 1800 rpm, angle: 30 degree}
    answers: {effort: 5213.1 N, vanishing: 3104.2 rpm}
