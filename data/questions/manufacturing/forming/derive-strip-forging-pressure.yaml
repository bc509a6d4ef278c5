title: Pressure and force in forging a strip with sliding friction
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: upsetting
givens:
  width: {from: 60, to: 100, step: 10, unit: mm}
  height: {of: [16, 20, 25], unit: mm}
  length: {from: 400, to: 600, step: 50, unit: mm}
  flow: {from: 120, to: 240, step: 20, unit: MPa}
  friction: {of: [0.08, 0.1, 0.12]}
let:
  hill: friction * width / height
  peak: {formula: flow * exp(hill), unit: MPa}
  average: {formula: flow * (exp(hill) - 1) / hill, unit: MPa}
  force: {formula: average * width * length, unit: MN}
forms: [long]
text: >
  A strip {{ length }} long is forged in plane strain between flat dies. At one instant it is {{ width }} wide and {{ height }} thick. Its plane-strain
  flow stress is {{ flow }}, and it slides on both dies with a coefficient of friction of {{ friction }}.
ask:
  peak:
    prompt: The peak die pressure
    unit: MPa
    decimals: 1
  average:
    prompt: The mean die pressure
    unit: MPa
    decimals: 1
    marks: 3
  force:
    prompt: The forging force
    unit: MN
    decimals: 2
    follows: average * width * length
    slips:
      - {value: flow * width * length, why: Friction raises the mean pressure.}
      - {value: peak * width * length, why: The peak pressure acts only at the centre.}
      - {value: force / 2, why: Both halves of the width carry load.}
parts:
  - prompt: Derive the distribution of the die pressure across the width.
    points:
      - each: 2
        of:
          - {text: 'Equilibrium of a slab gives $h\,d\sigma_x + 2\mu p\,dx = 0$.', terms: [equilibrium | balance]}
          - {text: 'The yield condition is $p - \sigma_x = 2k$, so $dp = d\sigma_x$.', terms: [yield | Tresca | Mises]}
          - {text: 'At the free edge $\sigma_x = 0$, so $p = 2k$.', terms: [edge]}
          - {text: 'Integration gives $p = 2k\exp[2\mu(a - x)/h]$.', terms: [exp | exponential]}
    answer: |
      Let the strip have a width $2a$, a thickness $h$ and a plane-strain flow stress $2k$. Measure $x$ from the centre, and take compression as positive. A slab of width $dx$ and unit length carries the lateral stress $\sigma_x$ on its sides and the die pressure $p$ on its top and bottom. The metal slides outwards, so the friction stress $\mu p$ acts inwards on both faces. Horizontal equilibrium gives

      $$(\sigma_x + d\sigma_x)h - \sigma_xh + 2\mu p\,dx = 0, \qquad h\,d\sigma_x + 2\mu p\,dx = 0$$

      The yield condition in plane strain is $p - \sigma_x = 2k$, so $d\sigma_x = dp$ and

      $$\frac{dp}{p} = -\frac{2\mu}{h}\,dx, \qquad \ln p = -\frac{2\mu x}{h} + C$$

      At the free edge $x = a$, $\sigma_x = 0$ and $p = 2k$, so $C = \ln 2k + 2\mu a/h$. The pressure therefore rises in an exponential curve to a peak at the centre (the friction hill):

      $$p = 2k\exp\left[\frac{2\mu(a - x)}{h}\right]$$
  - prompt: Calculate the peak pressure, the mean pressure and the forging force.
    asks: [peak, average, force]
  - prompt: State the condition for sticking friction, and derive the pressure distribution if the strip sticks over its whole width.
    points:
      - each: 2
        of:
          - {text: Sticking occurs when $\mu p$ reaches the shear yield stress $k$., terms: [shear]}
          - {text: 'With the friction stress $k$, the pressure is linear, $p = 2k[1 + (a - x)/h]$.', terms: [linear | linearly]}
    answer: |
      The friction stress cannot exceed the shear yield stress $k$ of the metal, so the strip sticks wherever $\mu p$ would reach $k$. Putting $k$ for $\mu p$ in the equilibrium equation gives $h\,dp + 2k\,dx = 0$. With $p = 2k$ at $x = a$, the pressure rises linearly towards the centre:

      $$p = 2k\left(1 + \frac{a - x}{h}\right)$$
solution: |
  At the centre, $x = 0$, the exponent is $2\mu a/h = {{ friction }} \times {{ width|num }}/{{ height|num }} = {{ hill }}$, so

  $$p_{\max} = 2k\,e^{2\mu a/h} = {{ flow|num }}\,e^{ {{ hill }} } = {{ peak }}$$
  ---
  The mean pressure over the half-width is

  $$p_m = \frac{1}{a}\int_0^a p\,dx = 2k\,\frac{e^{2\mu a/h} - 1}{2\mu a/h} = {{ flow|num }} \times \frac{e^{ {{ hill }} } - 1}{ {{ hill }} } = {{ average }}$$
  ---
  It acts on the contact area, of width $2a$ and length $L$, so $F = p_m(2a)L = {{ average|num }} \times {{ width|num('m') }} \times {{ length|num('m') }} = {{ force }}$.
examples:
  - source: The slab equation integrated numerically from the edge.
    givens: {width: 80 mm, height: 20 mm, length: 500 mm, flow: 200 MPa, friction: 0.1}
    answers: {peak: 298.3649 MPa, average: 245.9123 MPa, force: 9.836494 MN}
