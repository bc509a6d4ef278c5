title: Stiffness of a tube before and after slitting
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  radius: {from: 30, to: 60, step: 10, unit: mm}
  thickness: {of: [1, 1.5, 2], unit: mm}
let:
  closed: 2 * pi * radius^3 * thickness
  slit: 2 * pi * radius * thickness^3 / 3
  ratio: closed / slit
symbols: {R: radius, t: thickness}
text: >
  A thin circular tube has a mean radius $R$ and a wall thickness $t$. An identical tube is slit along its whole
  length. The ends are free to warp.
ask:
  ratio:
    prompt: The ratio of the torsional stiffness of the closed tube to that of the slit tube
    expression: 3 * (R / t)^2
    slips:
      - {value: 3 * R / t, why: That is the ratio of the torques for the same shear stress.}
      - {value: (R / t)^2, why: 'The torsion constant of a strip is $bt^3/3$, not $bt^3$.'}
      - {value: 12 * (R / t)^2, why: 'The torsion constant of a strip is $bt^3/3$, not $bt^3/12$.'}
      - {value: '1', why: 'The polar moment is unchanged, but the slit stops the shear flow round the wall.'}
solution: |
  The torsional stiffness is $GJ/L$, so it is proportional to the torsion constant $J$. For the closed tube, $J$ is the polar moment: the
  area $2\pi Rt$ times $R^2$. The slit tube cannot carry a shear flow round its wall, and acts as a flat strip of width $b = 2\pi R$, for
  which $J = bt^3/3$. The ratio is

  $$\frac{2\pi R^3t}{2\pi Rt^3/3} = {{ ratio }}$$
examples:
  - source: The exact polar moment of the ring over the integral of the stress function across a strip.
    givens: {radius: 60 mm, thickness: 1.5 mm}
    answers: {ratio: 4800.80000000000018}
