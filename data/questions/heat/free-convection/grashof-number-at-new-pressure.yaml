title: Grashof number of a compressed gas
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  squeeze: {of: [2, 3, 4], exact: true}
  size: {of: [2, 3, 5], exact: true}
  difference: {from: 10, to: 60, step: 1, unit: K}
let:
  ratio: squeeze^2 / size^3
text: |
  A hot sphere hangs in a large vessel of still ideal gas. It is replaced by a sphere of 1/{{ size }} the diameter, and
  the absolute pressure is multiplied by {{ squeeze }}. All temperatures stay the same, and so does the dynamic
  viscosity.
ask:
  ratio:
    prompt: The ratio of the new Grashof number to the old
    expression: squeeze^2 / size^3
    slips:
      - value: 1 / size^3
        why: 'This ignores the change of pressure; the density rises, so the kinematic viscosity falls.'
      - value: squeeze / size^3
        why: This takes Gr as proportional to the density; it varies as $\rho^2$.
      - value: squeeze^2 / size
        why: This takes Gr as proportional to the diameter; it varies as $D^3$.
      - value: 1 / (squeeze^2 * size^3)
        why: A denser gas has a smaller kinematic viscosity, not a larger one.
      - value: squeeze^2 / size^2
        why: The Grashof number varies as the cube of the size, not the square.
solution: |
  The Grashof number is $\mathrm{Gr} = g\beta\,\Delta T\,D^3\rho^2/\mu^2$. At fixed temperatures $\beta = 1/T$ does not
  change, and the density $\rho = p/(RT)$ is proportional to the pressure. So

  $$\frac{\mathrm{Gr}_2}{\mathrm{Gr}_1} = \left(\frac{p_2}{p_1}\right)^2\left(\frac{D_2}{D_1}\right)^3 = \frac{ {{ squeeze }}^2}{ {{ size }}^3} = {{ ratio }}$$
examples:
  - source: Both numbers from the fluids library.
    givens: {squeeze: 4, size: 5, difference: 11 K}
    answers: {ratio: 0.128}
