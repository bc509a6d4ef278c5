title: Cantilever propped by a spring
exams: [gate, ese]
difficulty: hard
level: multi-step
family: [standard-deflections, propped-cantilever]
givens:
  length: {of: [2, 2.5, 3, 4], unit: m}
  udl: {from: 6, to: 20, step: 2, unit: kN/m}
  rigidity: {of: [2000, 3000, 4000, 5000, 6000], unit: kN·m^2}
  stiffness: {of: [400, 500, 600, 800, 1000, 1500], unit: kN/m}
solver: strength.deflection.cantilever_on_spring
let:
  give: {formula: 1 / stiffness, unit: mm/kN}
require: [tip_deflection > 0.2 * free_deflection, tip_deflection < 0.7 * free_deflection, tip_deflection < length / 150]
text: >
  The tip of a light cantilever, of length {{ length }} and flexural rigidity {{ rigidity }}, rests on a
  vertical spring of stiffness {{ stiffness }}. The spring is unstressed until a uniform load of
  {{ udl }} is applied over the whole length. Neglect shear deformation.
figure: strength.deflection.cantilever_on_spring
ask:
  spring_force:
    prompt: The force in the spring
    unit: kN
    decimals: 2
    options_between: [0, udl * length]
    marks: 6
    slips:
      - {value: 3 * udl * length / 8, why: That is the reaction of a rigid prop; the spring gives way.}
      - {value: stiffness * free_deflection, why: 'That shortens the spring by the whole free deflection, but the spring pushes the tip back.'}
      - {value: udl * length / 2, why: That is the reaction of a simply supported beam.}
      - {value: spring_force / length * 1 m, why: 'That uses $wL^3/(8EI)$ for the free deflection, which is $wL^4/(8EI)$.'}
  tip_deflection:
    prompt: The downward deflection of the tip
    unit: mm
    decimals: 2
    follows: spring_force / stiffness
  wall_moment:
    prompt: The magnitude of the bending moment at the wall
    unit: kN·m
    decimals: 2
    follows: udl * length^2 / 2 - spring_force * length
parts:
  - prompt: Determine the force in the spring.
    asks: [spring_force]
  - prompt: Hence calculate the downward deflection of the tip and the magnitude of the bending moment at the wall.
    asks: [tip_deflection, wall_moment]
solution: |
  Without the spring, the tip would deflect by

  $$\delta_0 = \frac{wL^4}{8EI} = \frac{ {{ udl|num }} \times {{ length|num }}^4}{8 \times {{ rigidity|num }} }\ \text{m} = {{ free_deflection }}$$
  ---
  The spring's force $R$ lifts it by $fR$, where $f = L^3/(3EI) = {{ length|num }}^3/(3 \times {{ rigidity|num }})\ \text{m/kN} = {{ flexibility }}$. The spring shortens by
  $R/k$, where $1/k = {{ give }}$. They move together, so $\delta_0 - fR = R/k$:

  $$R = \frac{\delta_0}{f + 1/k} = \frac{ {{ free_deflection|num }} }{ {{ flexibility|num }} + {{ give|num }} } = {{ spring_force }}$$
  ---
  The tip deflects as much as the spring shortens:

  $$\delta = \frac{R}{k} = {{ spring_force|num }} \times {{ give|num }} = {{ tip_deflection }}$$
  ---
  Moments about the wall give

  $$M = \frac{wL^2}{2} - RL = \frac{ {{ udl|num }} \times {{ length|num }}^2}{2} - {{ spring_force|num }} \times {{ length|num }} = {{ wall_moment }}$$
examples:
  - source: The elastic curve from sympy's Beam, with an unknown tip force matched to the spring.
    givens: {length: 3 m, udl: 12 kN/m, rigidity: 4000 kN·m^2, stiffness: 500 kN/m}
    answers: {spring_force: 7.1471 kN, tip_deflection: 14.294 mm, wall_moment: 32.559 kN·m}
