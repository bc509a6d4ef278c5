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
    prompt: The hoop stress inside the jacket due to shrinkage
    unit: MPa
    decimals: 1
    marks: 3
  bore_final:
    prompt: The final hoop stress at the bore
    unit: MPa
    decimals: 1
    marks: 4
    slips:
      - {value: bore_final + bore_shrink, why: The shrinkage stress was left out.}
      - {value: bore_final + 2 * bore_shrink, why: The shrinkage stress at the bore is compressive.}
      - {value: bore_final - pressure, why: That uses the fluid's hoop stress at the outer surface.}
  jacket_final:
    prompt: The final hoop stress inside the jacket
    unit: MPa
    decimals: 1
    marks: 4
  interference:
    prompt: The diametral interference
    unit: mm
    decimals: 4
    marks: 4
parts:
  - prompt: Calculate the hoop stresses due to shrinkage at the inner surfaces of the tube and of the jacket.
    asks: [bore_shrink, jacket_shrink]
  - prompt: Determine the hoop stresses at the same places when an internal pressure of {{ pressure }} is applied.
    asks: [bore_final, jacket_final]
  - prompt: Find the diametral interference before assembly.
    asks: [interference]
solution: |
  Call the radii $a$, $b$ and $c$. Under the external pressure $p_c$, the bore of the tube is compressed by
  $2p_cb^2/(b^2 - a^2) = {{ bore_shrink }}$.
  ---
  The jacket is under the internal pressure $p_c$, so its hoop tension at $b$ is
  $p_c(c^2 + b^2)/(c^2 - b^2) = {{ jacket_shrink }}$.
  ---
  The fluid loads both parts as one cylinder, adding $A(1 + c^2/r^2)$ with $A = pa^2/(c^2 - a^2) = {{ constant }}$. At
  the bore the total is
  ${{ constant|num }}(1 + {{ outer|num }}^2/{{ inner|num }}^2) - {{ bore_shrink|num }} = {{ bore_final }}$.
  ---
  Inside the jacket the total is
  ${{ constant|num }}(1 + {{ outer|num }}^2/{{ middle|num }}^2) + {{ jacket_shrink|num }} = {{ jacket_final }}$.
  ---
  The tube's hoop compression at $b$ is less than that at its bore by $p_c$. The Poisson terms of the two parts
  cancel, so

  $$\delta = \frac{2 \times {{ middle|num }}\,({{ jacket_shrink|num }} + {{ bore_shrink|num }} - {{ contact|num }})}{ {{ modulus|num('MPa') }} } = {{ interference }}$$
examples:
  - source: Three numerical integrations through the walls, superposed.
    givens: {inner: 100 mm, first_wall: 30 mm, second_wall: 25 mm, middle: 130 mm, outer: 155 mm, contact: 10 MPa, pressure: 100 MPa, modulus: 200 GPa}
    answers: {bore_shrink: 48.986 MPa, jacket_shrink: 57.439 MPa, bore_final: 193.62 MPa, jacket_final: 230.1 MPa, interference: 0.12535 mm}
