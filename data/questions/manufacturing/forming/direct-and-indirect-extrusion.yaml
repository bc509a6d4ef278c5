title: Direct and indirect extrusion of one billet
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: extrusion-force
givens:
  billet: {from: 120, to: 200, step: 20, unit: mm}
  length: {from: 400, to: 600, step: 50, unit: mm}
  rod: {from: 30, to: 50, step: 5, unit: mm}
  flow: {from: 40, to: 80, step: 10, unit: MPa}
  drag: {of: [15, 20], unit: MPa}
let:
  die_pressure: {formula: flow * (0.8 + 1.5 * 2 * ln(billet / rod)), unit: MPa}
  indirect: {formula: die_pressure * pi * billet^2 / 4, unit: MN}
  direct: {formula: indirect + drag * pi * billet * length, unit: MN}
  wasted: {formula: (direct - indirect) / (direct + indirect), unit: '%'}
forms: [long]
text: >
  A hot billet {{ billet }} in diameter and {{ length }} long fills its container, and is extruded into a rod {{ rod }} in diameter. The pressure needed
  at the die is $Y(0.8 + 1.5\ln R)$, where $Y = {{ flow }}$ and $R$ is the extrusion ratio. Where the billet slides on the container, the shear stress is
  {{ drag }}. Neglect the butt.
ask:
  indirect:
    prompt: The force in indirect extrusion
    unit: MN
    decimals: 2
    marks: 3
  direct:
    prompt: The peak force in direct extrusion
    unit: MN
    decimals: 2
    marks: 3
    follows: indirect + drag * pi * billet * length
    slips:
      - {value: indirect, why: The wall friction has been left out.}
      - {value: (direct + indirect) / 2, why: That is the mean force over the stroke.}
      - {value: 2 * direct - indirect, why: The wall area is $\pi DL$.}
  wasted:
    prompt: The share of the work lost to wall friction
    unit: '%'
    decimals: 1
    follows: (direct - indirect) / (direct + indirect)
parts:
  - prompt: Compare direct and indirect extrusion, and explain how the force varies during the stroke in each.
    points:
      - each: 2
        of:
          - {text: 'In direct extrusion the billet slides along the container, so the force falls as it shortens.', terms: [slides | friction, falls | decreases]}
          - {text: 'In indirect extrusion the die moves into a still billet, so the force is steady.', terms: [steady | constant]}
          - {text: The hollow ram of indirect extrusion limits the load and the size of the product., terms: [hollow]}
    answer: |
      In **direct (forward) extrusion** the ram pushes the billet towards a fixed die, and the product moves in the same direction as the ram. The billet slides along the container, so the ram must overcome wall friction as well as deform the metal. The force rises to a peak as flow begins, and then falls as the billet shortens. The tooling is simple, but more scrap is left in the butt.

      In **indirect (backward) extrusion** the die is carried on a hollow ram and moves into the billet, and the product comes out through the ram. The billet does not move relative to the container, so there is no wall friction. The force is lower and remains constant, and the flow is more uniform. But the hollow ram is weak, which limits the load and the size of the product.

      In both, the force rises sharply at the end of the stroke, when the thin butt must flow radially.
  - prompt: Calculate the maximum ram force for each process.
    asks: [indirect, direct]
  - prompt: Determine the percentage of the work of direct extrusion that is lost at the container wall.
    asks: [wasted]
  - prompt: Describe three defects of extruded products, with the cause of each.
    points:
      - each: 2
        of:
          - {text: Surface cracking is caused by too high a temperature or speed., terms: [surface cracking | surface cracks | fir-tree, temperature | speed]}
          - {text: Piping draws the oxidised skin into the centre., terms: [piping | pipe, oxide | oxidised | skin]}
          - {text: Centre burst is caused by tension on the axis., terms: [burst | chevron, tensile | tension]}
    answer: |
      - **Surface cracking** (fir-tree cracking): too high a billet temperature or ram speed overheats the surface at the die, and it tears by hot shortness.
      - **Piping**: wall friction and chilling hold back the outer layers, so late in the stroke the oxidised skin is drawn into the centre of the product.
      - **Centre burst** (chevron cracking): with a large die angle and a small reduction, the plastic zones do not meet, and hydrostatic tension opens cracks on the axis.
solution: |
  The extrusion ratio is the ratio of the areas, $R = D^2/d^2$, so the pressure at the die is

  $$p = {{ flow|num }}[0.8 + 1.5\ln({{ billet|num }}^2/{{ rod|num }}^2)] = {{ die_pressure }}$$

  Indirect extrusion has no wall friction, so $F_i = p\,\pi D^2/4 = {{ die_pressure|num }} \times \pi \times {{ billet|num('m') }}^2/4 = {{ indirect }}$.
  ---
  In direct extrusion the force is a maximum at the start, when the shear stress $\tau$ acts over the whole length $L$:

  $$F_d = F_i + \tau\pi DL = {{ indirect|num }} + {{ drag|num }} \times \pi \times {{ billet|num('m') }} \times {{ length|num('m') }} = {{ direct }}$$
  ---
  The ram force falls linearly from $F_d$ to $F_i$ over the stroke $L$, so the total work is $(F_d + F_i)L/2$. The friction force falls from $F_d - F_i$ to zero, so its work is $(F_d - F_i)L/2$. The fraction lost is

  $$\frac{F_d - F_i}{F_d + F_i} = \frac{ {{ direct|num }} - {{ indirect|num }} }{ {{ direct|num }} + {{ indirect|num }} } = {{ wasted }}$$
examples:
  - source: The ram force integrated over the stroke.
    givens: {billet: 160 mm, length: 500 mm, rod: 40 mm, flow: 60 MPa, drag: 20 MPa}
    answers: {indirect: 5.982256 MN, direct: 11.0088 MN, wasted: 29.58349 %}
