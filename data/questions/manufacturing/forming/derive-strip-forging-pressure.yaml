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
    answer: >
      Measure $x$ from the centre of the width $2a$, and take compression as positive. Equilibrium of a slab, with friction on both faces, gives $h\,d\sigma_x
      + 2\mu p\,dx = 0$. The yield condition $p - \sigma_x = 2k$ makes $dp/p = -2\mu\,dx/h$. At the free edge $p = 2k$, so the pressure is exponential,
      $p = 2k\exp[2\mu(a - x)/h]$.
  - prompt: Calculate the peak pressure, the mean pressure and the forging force.
    asks: [peak, average, force]
solution: |
  At the centre the exponent is $2\mu a/h = {{ friction }} \times {{ width|num }}/{{ height|num }} = {{ hill }}$, so the peak is ${{ flow|num }}\,e^{ {{ hill }} } = {{ peak }}$.
  ---
  Integrating over the width gives the mean, ${{ flow|num }}(e^{ {{ hill }} } - 1)/{{ hill }} = {{ average }}$.
  ---
  The force is ${{ average|num }} \times {{ width|num('m') }} \times {{ length|num('m') }} = {{ force }}$.
examples:
  - source: The slab equation integrated numerically from the edge.
    givens: {width: 80 mm, height: 20 mm, length: 500 mm, flow: 200 MPa, friction: 0.1}
    answers: {peak: 298.3649 MPa, average: 245.9123 MPa, force: 9.836494 MN}
