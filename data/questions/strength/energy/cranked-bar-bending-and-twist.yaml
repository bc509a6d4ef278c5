title: Deflection of a cranked bar
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  inner: {from: 400, to: 600, step: 50, unit: mm}
  outer: {from: 200, to: 350, step: 50, unit: mm}
  diameter: {of: [25, 30, 35], unit: mm}
  load: {from: 200, to: 500, step: 50, unit: N}
  modulus: 200 GPa
  rigidity: 80 GPa
let:
  inertia: {formula: pi * diameter^4 / 64, unit: mm^4}
  bending: {formula: load * (inner^3 + outer^3) / (3 * modulus * inertia), unit: mm}
  twisting: {formula: load * outer^2 * inner / (2 * rigidity * inertia), unit: mm}
  deflection: bending + twisting
text: >
  A solid round bar of diameter {{ diameter }} ($E = {{ modulus }}$, $G = {{ rigidity }}$) lies in a horizontal plane,
  with a right-angled bend at B. It is fixed at A and carries a vertical load at C, as shown. Neglect its weight and
  transverse shear.
figure: strength.loaded_beams.cranked_bar
ask:
  deflection:
    prompt: The vertical deflection of C
    unit: mm
    decimals: 2
    slips:
      - {value: bending, why: That is the bending alone; the twist of AB also lowers C.}
      - {value: twisting, why: That is the effect of the twist alone; both arms also bend.}
      - {value: bending + 2 * twisting, why: 'That uses $I$ for the twist, which needs the polar moment $J = 2I$.'}
      - {value: load * (inner + outer)^3 / (3 * modulus * inertia), why: That treats the bar as one straight cantilever.}
      - {value: twisting + load * outer^3 / (3 * modulus * inertia), why: The bending of AB was left out.}
      - {value: bending + twisting * rigidity / modulus, why: That uses $E$ in place of $G$ for the twist.}
solution: |
  Let AB be $a$ and BC be $b$. The section has $I = \pi d^4/64 = \pi \times {{ diameter|num }}^4/64 = {{ inertia }}$ and $J = 2I$. Each arm bends as a
  cantilever under the end load $P$:

  $$\delta_1 = \frac{P(a^3 + b^3)}{3EI} = \frac{ {{ load|num }}\,({{ inner|num }}^3 + {{ outer|num }}^3)}{3 \times {{ modulus|num('MPa') }} \times {{ inertia|num }} } = {{ bending }}$$

  AB also twists through $Pba/(GJ)$ under the torque $Pb$, which lowers C by $b$ times that angle:

  $$\delta_2 = \frac{Pb^2a}{GJ} = \frac{ {{ load|num }} \times {{ outer|num }}^2 \times {{ inner|num }} }{ {{ rigidity|num('MPa') }} \times 2 \times {{ inertia|num }} } = {{ twisting }}$$

  The total is ${{ bending|num }} + {{ twisting|num }} = {{ deflection }}$.
examples:
  - source: Twice the numerically integrated strain energy, over the load.
    givens: {inner: 600 mm, outer: 350 mm, diameter: 30 mm, load: 200 N, modulus: 200 GPa, rigidity: 80 GPa}
    answers: {deflection: 4.481 mm}
