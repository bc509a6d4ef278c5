title: Hoop strain of a pipe that cannot lengthen
exams: [gate, ese]
difficulty: medium
level: insight
family: thin-cylinder
givens:
  pressure: {from: 1, to: 3, step: 1, unit: MPa}
  radius: {of: [300, 400], unit: mm}
  thickness: {of: [6, 8], unit: mm}
  modulus: 200 GPa
  poisson: {of: [0.25, 0.3]}
let:
  hoop: pressure * radius / thickness
  axial: poisson * hoop
  strain: (hoop - poisson * axial) / modulus
symbols: {p: pressure, r: radius, t: thickness, E: modulus, nu: poisson}
text: >
  A long thin pipe of radius $r$ and thickness $t$ is anchored at both ends so that its length cannot change. Its
  elastic constants are $E$ and $\nu$. An internal pressure $p$ is applied.
ask:
  strain:
    prompt: The hoop strain far from the ends
    expression: p * r * (1 - nu^2) / (E * t)
    slips:
      - {value: p * r / (E * t), why: That holds for a pipe with no axial stress.}
      - {value: p * r * (2 - nu) / (2 * E * t), why: That holds for closed ends that are free to move.}
      - {value: p * r * (1 + nu^2) / (E * t), why: 'That takes the axial stress as compressive; the pipe tends to shorten, so the anchors put it in tension.'}
      - {value: p * r * (1 - nu) / (E * t), why: 'The axial stress is $\nu$ times the hoop stress, not equal to it.'}
solution: |
  The hoop stress is $\sigma_h = pr/t$. The axial strain $(\sigma_l - \nu\sigma_h)/E$ is zero, so the axial stress is $\sigma_l = \nu\sigma_h$.
  Hooke's law then gives the hoop strain:

  $$\varepsilon_h = \frac{\sigma_h - \nu\sigma_l}{E} = \frac{\sigma_h(1 - \nu^2)}{E} = {{ strain }}$$
examples:
  - source: Root finding for zero axial strain with the compliance matrix.
    givens: {pressure: 3 MPa, radius: 400 mm, thickness: 6 mm, modulus: 200 GPa, poisson: 0.3}
    answers: {strain: 0.00091}
