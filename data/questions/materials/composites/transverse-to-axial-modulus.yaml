title: Ratio of the moduli of a laminate
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  fraction: {from: 0.2, to: 0.7, step: 0.1}
  contrast: {from: 3, to: 20, step: 1}
let:
  along: fraction * contrast + 1 - fraction
  across: 1 / (fraction / contrast + 1 - fraction)
  ratio: along / across
symbols: {f: fraction, m: contrast}
text: >
  A block is made of bonded layers of two materials, as shown. The shaded one takes up a fraction $f$ of the volume, and its Young's modulus is $m$ times
  that of the other. Neglect Poisson effects.
figure: materials.structure.laminate
ask:
  ratio:
    prompt: The block's modulus in direction 1 divided by that in direction 2
    expression: (f * m + 1 - f) * (f / m + 1 - f)
    slips:
      - {value: (f * m + 1 - f) / (f / m + 1 - f), why: The sum of the compliances is the reciprocal of the modulus across the layers.}
      - {value: f * m + 1 - f, why: The shaded layers stiffen direction 2 as well.}
      - {value: 1 / ((f * m + 1 - f) * (f / m + 1 - f)), why: 'Equal strain holds along the layers, and equal stress across them.'}
      - {value: (f * m + 1 - f) * (f + (1 - f) / m), why: Each volume fraction goes with its own material's compliance.}
solution: |
  Along the layers the strains are equal, so $E_1 = E(fm + 1 - f)$. Across them the stresses are equal, so $1/E_2 = (f/m + 1 - f)/E$. Multiplying gives $E_1/E_2 = {{ ratio }}$.
examples:
  - source: Ten layers taken as springs in parallel and then in series.
    givens: {fraction: 0.4, contrast: 10}
    answers: {ratio: 2.944}
