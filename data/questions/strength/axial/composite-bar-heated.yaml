title: Rod and tube of two metals heated together
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: thermal-stress
givens:
  rod_area: {from: 300, to: 600, step: 100, unit: mm^2}
  tube_area: {from: 700, to: 1000, step: 100, unit: mm^2}
  rise: {from: 40, to: 100, step: 10, unit: K}
  steel: {of: [200, 210], unit: GPa}
  brass: {of: [100, 105], unit: GPa}
  steel_expansion: 0.000012 1/K
  brass_expansion: {of: [0.000018, 0.000019], unit: 1/K}
let:
  mismatch: (brass_expansion - steel_expansion) * rise
  share: steel * rod_area / (brass * tube_area)
  stress: steel * mismatch / (1 + share)
text: >
  A steel rod (area {{ rod_area }}, $E = {{ steel }}$, $\alpha = {{ steel_expansion }}$) and a brass tube (area
  {{ tube_area }}, $E = {{ brass }}$, $\alpha = {{ brass_expansion }}$) are rigidly joined at both ends, as shown. The assembly is initially free of stress, and is free to expand. It is then heated by {{ rise }}.
figure:
  use: strength.bars.rod_in_tube
  with:
    inner: '''Steel rod'''
    outer: '''Brass tube'''
    nut: 'false'
ask:
  stress:
    prompt: The tensile stress in the rod
    unit: MPa
    decimals: 1
    slips:
      - {value: steel * mismatch, why: That takes the tube as rigid.}
      - {value: stress * rod_area / tube_area, why: That is the stress in the tube.}
      - {value: steel * steel_expansion * rise, why: That is the stress in a rod held between rigid walls.}
      - {with: {steel_expansion: -steel_expansion}, why: 'The stress comes from the difference of the free expansions, not their sum.'}
      - {value: mismatch / (1 / steel + 1 / brass), why: 'The forces in the two parts are equal, not the stresses.'}
solution: |
  Brass tends to expand more than steel, so it pulls the rod into tension and is itself compressed. The final
  lengths are equal, so the two elastic strains add up to the difference of the free thermal strains:

  $$\frac{\sigma_s}{E_s} + \frac{\sigma_b}{E_b} = (\alpha_b - \alpha_s)\Delta T = ({{ brass_expansion|num }} - {{ steel_expansion|num }}) \times {{ rise|num }} = {{ mismatch }}$$

  There is no external load, so $\sigma_bA_b = \sigma_sA_s$. Eliminating $\sigma_b$,

  $$\frac{\sigma_s}{E_s}\left(1 + \frac{E_sA_s}{E_bA_b}\right) = {{ mismatch }}, \qquad \frac{E_sA_s}{E_bA_b} = \frac{ {{ steel|num }} \times {{ rod_area|num }} }{ {{ brass|num }} \times {{ tube_area|num }} } = {{ share }}$$

  $$\sigma_s = \frac{ {{ steel|num('MPa') }} \times {{ mismatch }} }{1 + {{ share }} } = {{ stress }}$$
examples:
  - source: Root finding for the common strain at which the net force is zero.
    givens: {rod_area: 600 mm^2, tube_area: 1000 mm^2, rise: 60 K, steel: 210 GPa, brass: 105 GPa, steel_expansion: 0.000012 1/K, brass_expansion: 0.000019 1/K}
    answers: {stress: 40.091 MPa}
