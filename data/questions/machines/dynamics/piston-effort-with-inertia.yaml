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
  obliquity_ratio: rod / crank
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
    options_between: [0 N, 2 * gas]
    slips:
      - {value: gas + inertia, why: 'This adds the inertia force; while the piston is accelerating, it opposes the gas force.'}
      - {value: gas, why: The inertia of the reciprocating parts is left out.}
      - {value: inertia, why: 'That is the inertia force alone; it must be subtracted from the gas force.'}
      - {value: gas - mass * omega^2 * crank * cos(angle), why: The secondary inertia force is left out.}
      - {value: gas - 2 * inertia, why: The stroke was used in place of the crank radius.}
      - {value: gas - inertia / 2, why: 'This halves the crank radius, as if the stroke had been given.'}
      - {value: gas - mass * omega^2 * crank * (1 + crank / rod), why: 'This uses the inertia force at the dead centre, not at the given crank angle.'}
  vanishing: {prompt: The speed at which the piston effort at this position would be zero, unit: rpm}
solution: |
  The piston effort is the gas force less the inertia force of the reciprocating parts. With the pressure in N/mm² and the bore in mm, the gas force is

  $$F_g = p\,\frac{\pi D^2}{4} = {{ pressure|num }} \times \frac{\pi \times {{ bore|num }}^2}{4} = {{ gas }}$$
  ---
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  With $n = l/r = {{ rod|num }}/{{ crank|num }} = {{ obliquity_ratio }}$, the inertia force is

  $$F_i = m\omega^2 r\left(\cos\theta + \frac{\cos 2\theta}{n}\right) = {{ mass|num }} \times {{ omega|num }}^2 \times {{ crank|si }} \times \left(\cos {{ angle }} + \frac{\cos(2 \times {{ angle }})}{ {{ obliquity_ratio }} }\right) = {{ inertia }}$$
  ---
  The piston is accelerating, so the inertia force opposes the gas force:

  $$F_P = F_g - F_i = {{ gas|num }} - {{ inertia|num }} = {{ effort }}$$
  ---
  The inertia force varies as the square of the speed, so it equals the gas force at

  $$N_0 = N\sqrt{\frac{F_g}{F_i} } = {{ speed|num }} \times \sqrt{\frac{ {{ gas|num }} }{ {{ inertia|num }} } } = {{ vanishing }}$$
examples:
  - source: The piston's position, to the second harmonic, differentiated numerically.
    givens: {bore: 100 mm, crank: 50 mm, rod: 200 mm, mass: 1.5 kg, pressure: 1 MPa, speed: 1800 rpm, angle: 30 degree}
    answers: {effort: 5213.1 N, vanishing: 3104.2 rpm}
