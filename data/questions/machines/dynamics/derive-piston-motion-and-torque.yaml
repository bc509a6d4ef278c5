title: Derivation of piston acceleration, and the forces in an engine
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: piston-effort
forms: [long]
givens:
  crank:
    of: [80, 100, 120]
    unit: mm
  rod: {formula: 4 * crank, step: 5, unit: mm}
  mass:
    of: [8, 10, 12]
    unit: kg
  gas: {from: 20, to: 40, step: 5, unit: kN}
  speed:
    of: [600, 750, 900]
    unit: rpm
  angle:
    of: [30, 40, 50]
    unit: degree
let:
  omega: {formula: speed, unit: rad/s}
  acceleration: {formula: omega^2 * crank * (cos(angle) + crank * cos(2 * angle) / rod), unit: m/s^2}
  effort: {formula: gas + mass * g - mass * acceleration, unit: N}
  slope: {formula: asin(crank * sin(angle) / rod), unit: degree}
  side: {formula: effort * tan(slope), unit: N}
  torque: {formula: effort * crank * sin(angle + slope) / cos(slope), unit: N·m}
text: A vertical engine, with its cylinder above the crank, runs at {{ speed }}. The crank radius is {{ crank }}, the connecting rod
  is {{ rod }} long and the reciprocating mass is {{ mass }}. At {{ angle }} past top dead centre, the net gas force is {{ gas }}. Neglect
  friction, and take $g$ = 9.81 m/s².
parts:
  - prompt: Derive the usual approximate expression for the acceleration of a piston.
    points:
      - each: 2
        of:
          - text: With $n = l/r$, the displacement from dead centre is $x = r(1 - \cos\theta) + r(n - \sqrt{n^2 - \sin^2\theta})$.
            terms: [displacement]
          - text: For large $n$, a binomial expansion gives $x \approx r(1 - \cos\theta) + r\sin^2\theta/2n$.
            terms: [binomial | expansion | neglecting]
          - text: Differentiating twice at constant $\omega$ gives $a = \omega^2r(\cos\theta + \cos 2\theta/n)$.
            terms: [differentiating | differentiate | derivative]
    answer: With $n = l/r$, the displacement from dead centre is $x = r(1 - \cos\theta) + r(n - \sqrt{n^2 - \sin^2\theta})$. For large
      $n$, a binomial expansion gives $x \approx r(1 - \cos\theta) + r\sin^2\theta/2n$. Differentiating twice at constant $\omega$ gives
      $a = \omega^2r(\cos\theta + \cos 2\theta/n)$.
  - prompt: Calculate the piston effort.
    asks: [acceleration, effort]
  - prompt: Determine the side thrust on the cylinder and the turning moment on the crank.
    asks: [side, torque]
ask:
  acceleration: {prompt: The acceleration of the piston, unit: m/s^2}
  effort:
    prompt: The piston effort
    unit: N
    marks: 3
    slips:
      - {value: gas, why: Weight and inertia are left out.}
      - {value: gas + mass * g + mass * acceleration, why: Inertia opposes the gas force here.}
      - {value: mass * acceleration, why: That is the inertia force alone.}
  side: {prompt: The side thrust, unit: N, marks: 3}
  torque: {prompt: The turning moment, unit: N·m, marks: 4}
solution: |
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  The piston's acceleration is

  $$a = \left({{ omega }} \right)^{2} \times {{ crank }}  \times \left(\cos\left({{ angle }} \right) + \frac{ {{ crank }}  \times \cos\left(2 \times {{ angle }} \right)}{ {{ rod }} }\right) = {{ acceleration }}$$
  ---
  The weight helps the gas force, and inertia opposes it:

  $$F_P = {{ gas }}  + {{ mass }}  \times 9.81\,\mathrm{m/s^2} - {{ mass }}  \times {{ acceleration }}  = {{ effort }}$$
  ---
  The rod's inclination to the line of stroke is

  $$\phi = \sin^{-1}\left(\frac{ {{ crank }}  \times \sin\left({{ angle }} \right)}{ {{ rod }} }\right) = {{ slope }}$$
  ---
  The side thrust on the cylinder is

  $$F_N = {{ effort }}  \times \tan\left({{ slope }} \right) = {{ side }}$$
  ---
  The turning moment is the tangential part of the rod's thrust times the crank radius:

  $$T = \frac{ {{ effort }}  \times {{ crank }}  \times \sin\left({{ angle }}  + {{ slope }} \right)}{\cos\left({{ slope }} \right)} = {{ torque }}$$
examples:
  - source: Numerical derivatives of the piston's position, and virtual work for the torque.
    givens: {crank: 120 mm, rod: 480 mm, mass: 8 kg, gas: 25 kN, speed: 750 rpm, angle: 40 degree}
    answers: {acceleration: 599.18 m/s^2, effort: 20285 N, side: 3302.7 N, torque: 1868.3 N·m}
