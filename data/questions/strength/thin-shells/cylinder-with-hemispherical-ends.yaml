title: Thickness of hemispherical ends for matched strain
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  poisson: {from: 0.22, to: 0.34, step: 0.01}
let:
  cylinder: 1 / 2 - poisson / 4
  sphere: (1 - poisson) / 4
  ratio: sphere / cylinder
symbols: {nu: poisson}
text: >
  A thin cylinder under internal pressure has hemispherical ends of the same material, with Poisson's ratio $\nu$.
  There is to be no distortion at the junction.
ask:
  ratio:
    prompt: The ratio of the thickness of the ends to that of the cylinder
    expression: (1 - nu) / (2 - nu)
    slips:
      - {value: 1 / 2, why: 'That makes the hoop stresses equal, but not the strains.'}
      - {value: (2 - nu) / (1 - nu), why: The ratio is inverted; the ends are the thinner part.}
      - {value: (1 - nu) / (1 - 2 * nu), why: That uses the axial strain of the cylinder.}
      - {value: (1 + nu) / (2 + nu), why: That adds the Poisson strains; they must be subtracted.}
solution: |
  The two parts must expand equally in diameter, so their hoop strains are equal. For a pressure $p$ and a diameter $d$, the cylinder
  (thickness $t_c$) has the stresses $pd/(2t_c)$ and $pd/(4t_c)$. The end (thickness $t_s$) has $pd/(4t_s)$ in both directions. By Hooke's law,

  $$\frac{1}{E}\left(\frac{pd}{2t_c} - \nu\,\frac{pd}{4t_c}\right) = \frac{pd(1 - \nu)}{4t_sE}, \qquad \frac{2 - \nu}{t_c} = \frac{1 - \nu}{t_s}, \qquad \frac{t_s}{t_c} = {{ ratio }}$$
examples:
  - source: Root finding on the hoop strains from the compliance matrix.
    givens: {poisson: 0.32}
    answers: {ratio: 0.40476}
