title: Tip deflection of a cantilever loaded short of its end
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: standard-deflections
givens:
  length: {of: [2, 2.4, 2.5, 3], unit: m}
  load_at: {of: [1, 1.2, 1.5, 1.6, 2], unit: m}
  load: {from: 6, to: 24, step: 2, unit: kN}
  rigidity: {of: [1500, 2000, 2500, 3000, 4000], unit: kN·m^2}
solver: strength.deflection.cantilever_with_inner_load
let:
  beyond: {formula: length - load_at, unit: mm}
require: [load_at <= 0.76 * length, load_deflection > 1 mm, tip_deflection < length / 150]
text: >
  The light cantilever AC is {{ length }} long and has a uniform flexural rigidity of {{ rigidity }}. A
  single load of {{ load }} acts at B, {{ load_at }} from the wall. Neglect shear deformation.
figure: strength.deflection.cantilever_with_inner_load
ask:
  load_deflection: {prompt: The downward deflection at B, unit: mm, decimals: 2}
  tip_deflection:
    prompt: The downward deflection of the free end C
    unit: mm
    decimals: 2
    marks: 3
    follows: load_deflection + slope * (length - load_at)
    slips:
      - {value: load_deflection, why: 'That is the deflection at B; BC slopes further down.'}
      - {with: {load_at: length}, why: That puts the load at the free end.}
      - {value: load_deflection + slope * length, why: 'The slope at B acts over BC, not over the whole length.'}
      - {value: slope * (length - load_at), why: That is only the further drop of C below B; the deflection of B must be added.}
      - value: load_deflection + 2 * slope * (length - load_at)
        why: The slope at B is $Pa^2/(2EI)$; the 2 was left out.
parts:
  - Calculate the deflections at B and at the free end C.
solution: |
  AB bends as a cantilever of length $a$ with a load at its end:

  $$\delta_B = \frac{Pa^3}{3EI} = \frac{ {{ load|num }} \times {{ load_at|num }}^3}{3 \times {{ rigidity|num }} }\ \text{m} = {{ load_deflection }}$$
  ---
  The slope at B is

  $$\theta_B = \frac{Pa^2}{2EI} = \frac{ {{ load|num }} \times {{ load_at|num }}^2}{2 \times {{ rigidity|num }} } = {{ slope }}$$
  ---
  BC carries no moment, so it stays straight at this slope:

  $$\delta_C = \delta_B + \theta_B(L - a) = {{ load_deflection|num }} + {{ slope|num }} \times {{ beyond|num }} = {{ tip_deflection }}$$
examples:
  - source: The elastic curve from sympy's Beam.
    givens: {length: 3 m, load_at: 2 m, load: 10 kN, rigidity: 4000 kN·m^2}
    answers: {load_deflection: 6.6667 mm, tip_deflection: 11.667 mm}
