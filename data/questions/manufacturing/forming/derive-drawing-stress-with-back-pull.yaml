title: Wire drawing with friction and back tension
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: drawing-limit
givens:
  entry: {from: 6, to: 12, step: 1, unit: mm}
  ratio: {of: [0.84, 0.86, 0.88]}
  exit: {formula: entry * ratio, step: 0.1, unit: mm}
  half: {of: [6, 7, 8], unit: degree}
  friction: {of: [0.05, 0.06, 0.08]}
  flow: {from: 300, to: 450, step: 50, unit: MPa}
  back: {from: 30, to: 60, step: 10, unit: MPa}
  speed: {from: 1, to: 2.5, step: 0.5, unit: m/s}
let:
  factor: friction / tan(half)
  kept: (exit / entry)^(2 * factor)
  stress: {formula: flow * (1 + factor) / factor * (1 - kept) + back * kept, unit: MPa}
  power: {formula: stress * pi * exit^2 / 4 * speed, unit: kW}
  pressure: {formula: flow - stress, unit: MPa}
forms: [long]
text: >
  A wire of constant flow stress {{ flow }} is drawn from {{ entry }} to {{ exit }} in diameter, leaving at {{ speed }}. The semi-die angle is {{ half
  }}, the coefficient of friction is {{ friction }}, and the back tension is {{ back }}. Neglect redundant work.
ask:
  stress:
    prompt: The drawing stress
    unit: MPa
    decimals: 1
    marks: 4
    slips:
      - {with: {back: 0 MPa}, why: The back tension adds to the drawing stress.}
      - {value: 2 * flow * ln(entry / exit) + back, why: That leaves out friction.}
      - {value: stress + back * (1 - kept), why: 'Back tension lowers the die friction, so less than all of it is added.'}
  power:
    prompt: The power of the drawing pull
    unit: kW
    decimals: 2
    follows: stress * pi * exit^2 / 4 * speed
  pressure:
    prompt: The die pressure at the exit
    unit: MPa
    decimals: 1
    follows: flow - stress
parts:
  - prompt: Derive an expression for the drawing stress by the slab method.
    points:
      - each: 2
        of:
          - {text: 'Axial equilibrium gives $D\,d\sigma + 2[\sigma + p(1 + B)]\,dD = 0$, with $B = \mu\cot\alpha$.', terms: [equilibrium | balance]}
          - {text: The yield condition is $\sigma + p = Y$., terms: [yield | Tresca | Mises]}
          - {text: The stress at entry equals the back tension., terms: [entry | inlet]}
          - {text: 'Integration gives $\sigma_d = Y(1 + 1/B)[1 - (D_1/D_0)^{2B}] + \sigma_b(D_1/D_0)^{2B}$.', terms: [integrate | integrating | integration]}
    answer: |
      Take a slab of diameter $D$ inside a die of semi-angle $\alpha$. It carries a uniform axial tension $\sigma$, and its conical face carries the die pressure $p$ and the friction stress $\mu p$. That face has the area $\pi D\,dD/(2\sin\alpha)$, so axial equilibrium gives

      $$d\left(\sigma\frac{\pi D^2}{4}\right) + (p\sin\alpha + \mu p\cos\alpha)\frac{\pi D\,dD}{2\sin\alpha} = 0$$

      With $B = \mu\cot\alpha$, this is $D\,d\sigma + 2[\sigma + p(1 + B)]\,dD = 0$.

      For a small die angle the principal stresses are $\sigma$, $-p$ and $-p$, so the yield condition is $\sigma + p = Y$, where $Y$ is the flow stress. Eliminating $p$,

      $$\frac{d\sigma}{B\sigma - Y(1 + B)} = \frac{2\,dD}{D}$$

      Integrating from the entry ($D_0$), where $\sigma$ equals the back tension $\sigma_b$, to the exit ($D_1$), where it is the drawing stress $\sigma_d$,

      $$\frac{B\sigma_d - Y(1 + B)}{B\sigma_b - Y(1 + B)} = \left(\frac{D_1}{D_0}\right)^{2B}$$

      $$\sigma_d = Y\left(1 + \frac{1}{B}\right)\left[1 - \left(\frac{D_1}{D_0}\right)^{2B}\right] + \sigma_b\left(\frac{D_1}{D_0}\right)^{2B}$$
  - prompt: Calculate the drawing stress, the power of the drawing pull and the die pressure at the exit.
    asks: [stress, power, pressure]
  - prompt: Explain the advantage and the disadvantage of applying back tension.
    points:
      - each: 1.5
        of:
          - {text: 'It lowers the die pressure, and so the die wear.', terms: [wear | die life]}
          - {text: 'It raises the drawing stress, and so limits the reduction in a pass.', terms: [reduction]}
    answer: >
      Back tension raises $\sigma$ all through the die. Since $p = Y - \sigma$, the die pressure and friction fall, which reduces die wear.
      But the drawing stress rises, and it must stay below the flow stress of the drawn wire. So the maximum reduction in a pass is smaller.
solution: |
  Here $B = {{ friction }}\cot {{ half }} = {{ factor }}$, and $({{ exit|num }}/{{ entry|num }})^{2B} = {{ kept }}$. So

  $$\sigma_d = {{ flow|num }}(1 + 1/{{ factor }})(1 - {{ kept }}) + {{ back|num }} \times {{ kept }} = {{ stress }}$$
  ---
  The power is the drawing force times the exit speed: $P = \sigma_dA_1v = {{ stress|num }} \times \frac{\pi}{4} \times {{ exit|num }}^2 \times {{ speed|num }}\text{ W} = {{ power }}$.
  ---
  By the yield condition, the die pressure at the exit is $p = Y - \sigma_d = {{ flow|num }} - {{ stress|num }} = {{ pressure }}$.
examples:
  - source: The slab equation integrated numerically through the die.
    givens: {entry: 10 mm, exit: 8.6 mm, half: 6 degree, friction: 0.06, flow: 400 MPa, back: 40 MPa, speed: 2 m/s}
    answers: {stress: 207.7888 MPa, power: 24.14009 kW, pressure: 192.2112 MPa}
