title: Safe load on a cast-iron column by Rankine's formula
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: multi-step
givens:
  outside: {from: 150, to: 250, step: 25, unit: mm}
  wall: {of: [20, 25], unit: mm}
  bore: {formula: outside - 2 * wall, unit: mm}
  length: {from: 4, to: 8, step: 1, unit: m}
  crushing: {of: [550, 560], unit: MPa}
  safety: {of: [3, 4, 5], exact: true}
let:
  area: {formula: pi * (outside^2 - bore^2) / 4, unit: mm^2}
  gyration: {formula: 'hypot(outside, bore) / 4', unit: mm}
  slenderness: length / 2 / gyration
  load: crushing * area / (1 + slenderness^2 / 1600) / safety
  crippling: {formula: load * safety, unit: kN}
text: >
  A hollow cast-iron column, {{ length }} long and fixed at both ends, has diameters of {{ outside }} and {{ bore }}.
  The crushing stress is {{ crushing }}, and Rankine's constant is 1/1600 for pinned ends.
ask:
  load:
    prompt: The safe load by Rankine's formula, with a factor of safety of {{ safety }},
    unit: kN
    decimals: 0
    slips:
      - {with: {length: 2 * length}, why: 'That uses the full length, but fixed ends halve the effective length.'}
      - {value: load * safety, why: 'That is the crippling load, not yet divided by the factor of safety.'}
      - {value: crushing * area / safety, why: That allows for crushing only.}
      - {with: {length: sqrt(2) * length}, why: 'That takes the effective length as $L/\sqrt{2}$, which holds for one end fixed and the other pinned.'}
      - {with: {length: length / sqrt(2)}, why: 'The radius of gyration comes from $I$, not from the polar moment.'}
solution: |
  The area and the radius of gyration $k = \sqrt{I/A}$ of the section are

  $$A = \frac{\pi}{4}({{ outside|num }}^2 - {{ bore|num }}^2) = {{ area }}, \qquad k = \frac{\sqrt{ {{ outside|num }}^2 + {{ bore|num }}^2}}{4} = {{ gyration }}$$

  Fixed ends halve the effective length, so $L_e/k = {{ length|num('mm') }}/(2 \times {{ gyration|num }}) = {{ slenderness }}$. With the crushing stress
  $\sigma_c$ and Rankine's constant $a$, the crippling load is

  $$P = \frac{\sigma_cA}{1 + a(L_e/k)^2} = \frac{ {{ crushing|num }} \times {{ area|num }} }{1 + {{ slenderness }}^2/1600}\ \text{N} = {{ crippling }}$$

  The safe load is ${{ crippling|num }}/{{ safety }} = {{ load }}$.
examples:
  - source: Reciprocals of the crushing load and a beam-element buckling load, with the modulus that the constant implies.
    givens: {outside: 250 mm, wall: 25 mm, bore: 200 mm, length: 4 m, crushing: 560 MPa, safety: 4}
    answers: {load: 1779.6 kN}
