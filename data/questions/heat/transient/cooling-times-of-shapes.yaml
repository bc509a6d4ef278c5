title: Cooling times of a sphere and a cube
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  volume: {from: 10, to: 400, step: 1, unit: cm^3}
let:
  cube: 6 * cbrt(volume)^2
  sphere: pi * cbrt(6 * volume / pi)^2
  ratio: cube / sphere
text: |
  A solid sphere and a solid cube of the same metal have the same mass. They cool between the same two temperatures in the
  same surroundings, with the same heat transfer coefficient on all faces. Their Biot numbers are very small.
ask:
  ratio:
    prompt: The ratio of the sphere's cooling time to the cube's
    expression: cbrt(6 / pi)
    slips:
      - value: cbrt(pi / 6)
        why: 'This is the ratio inverted; the sphere has the smaller surface, so it takes longer.'
      - value: 6 / pi
        why: That is the ratio of the areas when the diameter equals the side.
      - value: cbrt(3 / (4 * pi))
        why: That is the ratio of the sphere's radius to the cube's side.
      - value: '1'
        why: Equal masses store equal heat, but the surfaces differ.
solution: |
  For a lumped body the cooling time is proportional to the time constant $mc/(hA)$, so here it varies inversely as the
  surface area. A sphere of diameter $D$ and a cube of side $a$ have equal volumes when $\pi D^3/6 = a^3$, or
  $a/D = (\pi/6)^{1/3}$. So

  $$\frac{t_s}{t_c} = \frac{6a^2}{\pi D^2} = \frac{6}{\pi}\left(\frac{\pi}{6}\right)^{2/3} = {{ ratio }}$$
examples:
  - source: The sphere's radius by brentq, and the two ratios of volume to area compared.
    givens: {volume: 22 cm^3}
    answers: {ratio: 1.2407}
