title: Bulk modulus from the other two moduli
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: multi-step
family: elastic-constants
givens:
  rigidity: {from: 26, to: 84, step: 2, unit: GPa}
  factor: {from: 2.5, to: 2.7, step: 0.02}
  modulus: {formula: rigidity * factor, unit: GPa, step: 1}
let:
  poisson: modulus / (2 * rigidity) - 1
  bulk: modulus / (3 * (1 - 2 * poisson))
text: >
  An isotropic metal has a Young's modulus of {{ modulus }} and a modulus of rigidity of {{ rigidity }}.
ask:
  bulk:
    prompt: Its bulk modulus
    unit: GPa
    decimals: 1
    slips:
      - {value: 3 * bulk, why: That leaves out the factor 3 in $E = 3K(1 - 2\nu)$.}
      - {value: modulus / (3 * (1 - poisson)), why: That uses $1 - \nu$ in place of $1 - 2\nu$; each direction has two Poisson strains.}
      - {value: modulus / (3 * (1 + 2 * poisson)), why: That uses $1 + 2\nu$ in place of $1 - 2\nu$; the Poisson strains are subtracted.}
      - {value: 1.5 * bulk, why: That uses $E = 2K(1 - 2\nu)$; the factor 2 belongs to the relation for $G$.}
      - {value: modulus / 3, why: That leaves out the Poisson strains.}
      - {value: rigidity / (3 * (1 - 2 * poisson)), why: That uses $G$ in place of $E$ in the relation for $K$.}
solution: |
  Any two elastic constants of an isotropic material determine the others. Poisson's ratio follows from $E = 2G(1 + \nu)$:
  $\nu = {{ modulus|num }}/(2 \times {{ rigidity|num }}) - 1 = {{ poisson }}$. Then

  $$K = \frac{E}{3(1 - 2\nu)} = \frac{ {{ modulus|num }} }{3(1 - 2 \times {{ poisson }})} = {{ bulk }}$$
examples:
  - source: The compliance matrix, fitted in pure shear and then loaded hydrostatically.
    givens: {rigidity: 76 GPa, factor: 2.66, modulus: 202 GPa}
    answers: {bulk: 196.82 GPa}
