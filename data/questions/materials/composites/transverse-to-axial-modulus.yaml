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
  A block is made of bonded layers of two materials, as shown. The shaded material has a volume fraction $f$, and its Young's modulus is $m$ times
  that of the other. Neglect Poisson effects.
figure: materials.structure.laminate
ask:
  ratio:
    prompt: The ratio of the modulus of the block in direction 1 to that in direction 2
    expression: (f * m + 1 - f) * (f / m + 1 - f)
    slips:
      - {value: (f * m + 1 - f) / (f / m + 1 - f), why: 'This takes $f/m + 1 - f$ as $E_2/E$; it is the reciprocal, $E/E_2$.'}
      - {value: f * m + 1 - f, why: This takes $E_2$ as the modulus of the unshaded material; the shaded layers stiffen direction 2 as well.}
      - {value: 1 / ((f * m + 1 - f) * (f / m + 1 - f)), why: 'This is $E_2/E_1$; equal strain holds along the layers and equal stress across them, not the reverse.'}
      - {value: (f * m + 1 - f) * (f + (1 - f) / m), why: 'In $1/E_2$ the modulus $mE$ belongs with the fraction $f$, not with $1 - f$.'}
solution: |
  Let $E$ be the modulus of the unshaded material. Along the layers (direction 1) the strains are equal and the loads add:

  $$E_1 = f(mE) + (1 - f)E = E(fm + 1 - f)$$

  Across the layers (direction 2) the stresses are equal and the extensions add:

  $$\frac{1}{E_2} = \frac{f}{mE} + \frac{1 - f}{E} = \frac{1}{E}\left(\frac{f}{m} + 1 - f\right)$$

  Multiplying the two equations, $E_1/E_2 = {{ ratio }}$.
examples:
  - source: Ten layers taken as springs in parallel and then in series.
    givens: {fraction: 0.4, contrast: 10}
    answers: {ratio: 2.944}
