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
  obliquity_ratio: rod / crank
text: A vertical engine, with its cylinder above the crank, runs at {{ speed }}. The crank radius is {{ crank }}, the connecting rod
  is {{ rod }} long and the reciprocating mass is {{ mass }}. At {{ angle }} past top dead centre, the net gas force is {{ gas }}. Neglect
  friction, and take $g$ = 9.81 m/s².
parts:
  - prompt: Derive an approximate expression for the acceleration of the piston of a slider-crank mechanism.
    points:
      - each: 2
        of:
          - text: With $n = l/r$, the displacement from dead centre is $x = r(1 - \cos\theta) + r(n - \sqrt{n^2 - \sin^2\theta})$.
            terms: [displacement]
          - text: For large $n$, a binomial expansion gives $x \approx r(1 - \cos\theta) + r\sin^2\theta/2n$.
            terms: [binomial | expansion | neglecting]
          - text: Differentiating twice at constant $\omega$ gives $a = \omega^2r(\cos\theta + \cos 2\theta/n)$.
            terms: [differentiating | differentiate | derivative]
    answer: |
      Let a crank of radius $r$ be at $\theta$ from top dead centre, and the rod of length $l = nr$ at $\phi$ to the line of stroke. The displacement of the piston from that dead centre is

      $$x = (r + l) - (r\cos\theta + l\cos\phi) = r(1 - \cos\theta) + nr(1 - \cos\phi)$$

      The crank pin is $r\sin\theta = l\sin\phi$ from the line of stroke, so $\sin\phi = (\sin\theta)/n$. Since $n^2$ is large compared with 1, a binomial expansion gives

      $$\cos\phi = \sqrt{1 - \frac{\sin^2\theta}{n^2} } \approx 1 - \frac{\sin^2\theta}{2n^2}, \qquad x \approx r\left(1 - \cos\theta + \frac{\sin^2\theta}{2n}\right)$$

      Differentiating twice with respect to time, with $d\theta/dt = \omega$ constant,

      $$v = \omega r\left(\sin\theta + \frac{\sin 2\theta}{2n}\right), \qquad a = \omega^2 r\left(\cos\theta + \frac{\cos 2\theta}{n}\right)$$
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
    follows: gas + mass * g - mass * acceleration
    slips:
      - {value: gas, why: Weight and inertia are left out.}
      - {value: gas + mass * g + mass * acceleration, why: Inertia opposes the gas force here.}
      - {value: mass * acceleration, why: That is the inertia force alone.}
  side: {prompt: The side thrust, unit: N, marks: 3, follows: effort * tan(slope)}
  torque: {prompt: The turning moment, unit: N·m, marks: 4, follows: effort * crank * sin(angle + slope) / cos(slope)}
solution: |
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  With $n = l/r = {{ rod|num }}/{{ crank|num }} = {{ obliquity_ratio }}$, the acceleration of the piston is

  $$a = \omega^2 r\left(\cos\theta + \frac{\cos 2\theta}{n}\right) = {{ omega|num }}^2 \times {{ crank|si }} \times \left(\cos {{ angle }} + \frac{\cos(2 \times {{ angle }})}{ {{ obliquity_ratio }} }\right) = {{ acceleration }}$$
  ---
  On the downstroke the weight adds to the gas force $F_g$, and the inertia force opposes it:

  $$F_P = F_g + mg - ma = {{ gas|si }} + {{ mass|num }} \times 9.81 - {{ mass|num }} \times {{ acceleration|num }} = {{ effort }}$$
  ---
  The inclination of the rod to the line of stroke is

  $$\phi = \sin^{-1}\frac{\sin\theta}{n} = \sin^{-1}\frac{\sin {{ angle }} }{ {{ obliquity_ratio }} } = {{ slope }}$$
  ---
  The thrust in the rod is $F_P/\cos\phi$, and the cylinder wall takes its component normal to the line of stroke:

  $$F_N = F_P\tan\phi = {{ effort|num }} \times \tan {{ slope }} = {{ side }}$$
  ---
  The rod makes the angle $\theta + \phi$ with the crank. The turning moment is the component of its thrust normal to the crank, times the crank radius:

  $$T = \frac{F_P\,r\sin(\theta + \phi)}{\cos\phi} = \frac{ {{ effort|num }} \times {{ crank|si }} \times \sin({{ angle }} + {{ slope }})}{\cos {{ slope }} } = {{ torque }}$$
examples:
  - source: Numerical derivatives of the piston's position, and virtual work for the torque.
    givens: {crank: 120 mm, rod: 480 mm, mass: 8 kg, gas: 25 kN, speed: 750 rpm, angle: 40 degree}
    answers: {acceleration: 599.18 m/s^2, effort: 20285 N, side: 3302.7 N, torque: 1868.3 N·m}
