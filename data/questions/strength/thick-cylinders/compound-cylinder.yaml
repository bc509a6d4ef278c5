title: Stresses in a compound cylinder
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: lame
givens:
  inner: {from: 60, to: 100, step: 10, unit: mm}
  first_wall: {of: [25, 30, 40], unit: mm}
  second_wall: {of: [25, 30, 40], unit: mm}
  middle: {formula: inner + first_wall, unit: mm}
  outer: {formula: middle + second_wall, unit: mm}
  contact: {from: 8, to: 14, step: 2, unit: MPa}
  pressure: {from: 80, to: 120, step: 10, unit: MPa}
  modulus: 200 GPa
let:
  bore_shrink: 2 * contact * middle^2 / (middle^2 - inner^2)
  jacket_shrink: contact * (outer^2 + middle^2) / (outer^2 - middle^2)
  constant: {formula: pressure * inner^2 / (outer^2 - inner^2), unit: MPa}
  bore_final: constant * (1 + outer^2 / inner^2) - bore_shrink
  jacket_final: constant * (1 + outer^2 / middle^2) + jacket_shrink
  interference: 2 * middle * (jacket_shrink + bore_shrink - contact) / modulus
  tube_outside: {formula: bore_shrink - contact, unit: MPa}
forms: [long]
text: >
  A steel jacket is shrunk on a steel tube ($E = {{ modulus }}$). The inner, common and outer radii are {{ inner }},
  {{ middle }} and {{ outer }}, and the contact pressure due to shrinkage is {{ contact }}.
ask:
  bore_shrink:
    prompt: The compressive hoop stress at the bore due to shrinkage
    unit: MPa
    decimals: 1
    marks: 3
  jacket_shrink:
    prompt: The hoop stress at the inner surface of the jacket due to shrinkage
    unit: MPa
    decimals: 1
    marks: 3
  bore_final:
    prompt: The final hoop stress at the bore
    unit: MPa
    decimals: 1
    marks: 4
    follows: constant * (1 + outer^2 / inner^2) - bore_shrink
    slips:
      - {value: bore_final + bore_shrink, why: The shrinkage stress was left out.}
      - {value: bore_final + 2 * bore_shrink, why: The shrinkage stress at the bore is compressive.}
      - {value: bore_final - pressure, why: That uses the fluid's hoop stress at the outer surface.}
  jacket_final:
    prompt: The final hoop stress at the inner surface of the jacket
    unit: MPa
    decimals: 1
    marks: 4
    follows: constant * (1 + outer^2 / middle^2) + jacket_shrink
  interference:
    prompt: The diametral interference
    unit: mm
    decimals: 4
    marks: 4
    follows: 2 * middle * (jacket_shrink + bore_shrink - contact) / modulus
parts:
  - prompt: Calculate the magnitudes of the hoop stresses due to shrinkage at the inner surfaces of the tube and of the jacket.
    asks: [bore_shrink, jacket_shrink]
  - prompt: Determine the resultant hoop stresses at the same places when an internal pressure of {{ pressure }} is applied.
    asks: [bore_final, jacket_final]
  - prompt: Find the diametral interference before assembly.
    asks: [interference]
solution: |
  Let the inner, common and outer radii be $a$, $b$ and $c$, and the contact pressure $p_c$. With tension positive, Lamé's equations are
  $\sigma_r = A - B/r^2$ and $\sigma_h = A + B/r^2$.

  The tube has $\sigma_r = 0$ at $a$ and $\sigma_r = -p_c$ at $b$, so $B = Aa^2$ and $A = -p_cb^2/(b^2 - a^2)$. At its bore $\sigma_h = 2A$, a compression of

  $$\frac{2p_cb^2}{b^2 - a^2} = \frac{2 \times {{ contact|num }} \times {{ middle|num }}^2}{ {{ middle|num }}^2 - {{ inner|num }}^2} = {{ bore_shrink }}$$
  ---
  The jacket has $\sigma_r = -p_c$ at $b$ and $\sigma_r = 0$ at $c$, so $B = Ac^2$ and $A = p_cb^2/(c^2 - b^2)$. At $b$ it has the hoop tension

  $$p_c\,\frac{c^2 + b^2}{c^2 - b^2} = {{ contact|num }} \times \frac{ {{ outer|num }}^2 + {{ middle|num }}^2}{ {{ outer|num }}^2 - {{ middle|num }}^2} = {{ jacket_shrink }}$$
  ---
  The internal pressure $p$ loads both parts as one cylinder of radii $a$ and $c$. It causes the hoop stress $A(1 + c^2/r^2)$, where

  $$A = \frac{pa^2}{c^2 - a^2} = \frac{ {{ pressure|num }} \times {{ inner|num }}^2}{ {{ outer|num }}^2 - {{ inner|num }}^2} = {{ constant }}$$

  The shrinkage stresses are superposed on this. At the bore,

  $$\sigma_h = {{ constant|num }}\left(1 + \frac{ {{ outer|num }}^2}{ {{ inner|num }}^2}\right) - {{ bore_shrink|num }} = {{ bore_final }}$$
  ---
  At the inner surface of the jacket,

  $$\sigma_h = {{ constant|num }}\left(1 + \frac{ {{ outer|num }}^2}{ {{ middle|num }}^2}\right) + {{ jacket_shrink|num }} = {{ jacket_final }}$$
  ---
  The interference is the expansion of the jacket plus the contraction of the tube at the common diameter $2b$, due to shrinkage alone.
  In the tube $\sigma_h + \sigma_r$ is constant, so its hoop compression at $b$ is $\sigma_t = {{ bore_shrink|num }} - {{ contact|num }} = {{ tube_outside }}$.
  With the hoop tension $\sigma_j$ in the jacket, the two hoop strains have the magnitudes $(\sigma_j + \nu p_c)/E$ and $(\sigma_t - \nu p_c)/E$.
  The Poisson terms cancel in the sum:

  $$\delta = \frac{2b\,(\sigma_j + \sigma_t)}{E} = \frac{2 \times {{ middle|num }}\,({{ jacket_shrink|num }} + {{ tube_outside|num }})}{ {{ modulus|num('MPa') }} } = {{ interference }}$$
examples:
  - source: Three numerical integrations through the walls, superposed.
    givens: {inner: 100 mm, first_wall: 30 mm, second_wall: 25 mm, middle: 130 mm, outer: 155 mm, contact: 10 MPa, pressure: 100 MPa, modulus: 200 GPa}
    answers: {bore_shrink: 48.986 MPa, jacket_shrink: 57.439 MPa, bore_final: 193.62 MPa, jacket_final: 230.1 MPa, interference: 0.12535 mm}
