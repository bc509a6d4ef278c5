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
  A wire of constant flow stress {{ flow }} is drawn from {{ entry }} to {{ exit }} in diameter, leaving at {{ speed }}. The die's semi-angle is {{ half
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
    answer: >
      With $B = \mu\cot\alpha$, axial equilibrium of a slab gives $D\,d\sigma + 2[\sigma + p(1 + B)]\,dD = 0$. The yield condition $\sigma + p = Y$ turns
      this into $d\sigma/[B\sigma - Y(1 + B)] = 2\,dD/D$. Integrating from the entry, where $\sigma = \sigma_b$, gives $\sigma_d = Y(1 + 1/B)[1 - (D_1/D_0)^{2B}]
      + \sigma_b(D_1/D_0)^{2B}$.
  - prompt: Calculate the drawing stress, the power of the drawing pull and the die pressure at the exit.
    asks: [stress, power, pressure]
solution: |
  Here $B = {{ friction }}\cot {{ half }} = {{ factor }}$, and $({{ exit|num }}/{{ entry|num }})^{2B} = {{ kept }}$. So

  $$\sigma_d = {{ flow|num }}(1 + 1/{{ factor }})(1 - {{ kept }}) + {{ back|num }} \times {{ kept }} = {{ stress }}$$
  ---
  The power is ${{ stress|num }} \times \frac{\pi}{4} \times {{ exit|num }}^2 \times {{ speed|num }}\text{ W} = {{ power }}$.
  ---
  By the yield condition, the die pressure at the exit is ${{ flow|num }} - {{ stress|num }} = {{ pressure }}$.
examples:
  - source: The slab equation integrated numerically through the die.
    givens: {entry: 10 mm, exit: 8.6 mm, half: 6 degree, friction: 0.06, flow: 400 MPa, back: 40 MPa, speed: 2 m/s}
    answers: {stress: 207.7888 MPa, power: 24.14009 kW, pressure: 192.2112 MPa}
