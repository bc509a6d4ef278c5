title: Cone and prism hanging under their own weight
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  longer: {of: [1, 2, 3], exact: true}
  wider: {of: [2, 3], exact: true}
let:
  prism: 1 / 2
  cone: longer^2 / 6
  ratio: cone / prism
spare: [wider]
text: >
  A solid cone hangs from its base, and a uniform round bar of the same material hangs from one end. The base diameter
  of the cone is {{ wider }} times the diameter of the bar, and its length is {% if longer == 1 %}the same
  as{% else %}{{ longer }} times{% endif %} that of the bar. Each stretches under its own weight only.
ask:
  ratio:
    prompt: The ratio of the extension of the cone to that of the bar
    expression: longer^2 / 3
    slips:
      - {value: longer^2, why: The weight below a section of a cone is a third of that in a bar of the same section and length.}
      - {value: longer^2 / (3 * wider^2), why: 'A wider section carries more weight in proportion, so the diameter has no effect.'}
      - {value: longer^2 * wider^2 / 3, why: That compares the weights but not the areas that carry them.}
      - {value: longer^2 / 6, why: 'The extension of the bar is $\rho gL^2/2E$, not $\rho gL^2/E$.'}
      - {value: 3 * longer^2, why: 'The cone has less weight below each section, not more.'}
solution: |
  Each section carries the weight below it. At a height $x$ above the free end, where the area is $A$, the volume
  below is $Ax$ in the bar and $Ax/3$ in the cone. With density $\rho$, the stresses are $\rho gx$ and $\rho gx/3$,
  whatever the diameter. Integrating the strain $\sigma/E$ over each length,

  $$\delta_{bar} = \int_0^{L_b} \frac{\rho gx}{E}\,dx = \frac{\rho gL_b^2}{2E}, \qquad \delta_{cone} = \int_0^{L_c} \frac{\rho gx}{3E}\,dx = \frac{\rho gL_c^2}{6E}$$

  $$\frac{\delta_{cone}}{\delta_{bar}} = \frac{1}{3}\left(\frac{L_c}{L_b}\right)^2 = \frac{ {{ longer }}^2}{3} = {{ ratio }}$$
examples:
  - source: Numerical integration of the weight below each section over its area.
    givens: {longer: 2, wider: 3}
    answers: {ratio: 1.3333}
