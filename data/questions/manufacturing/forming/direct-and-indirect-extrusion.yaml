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
    marks: 3
parts:
  - prompt: Compare direct and indirect extrusion, and explain how the force varies during the stroke in each.
    points:
      - each: 2
        of:
          - {text: 'In direct extrusion the billet slides along the container, so the force falls as it shortens.', terms: [slides | friction, falls | decreases]}
          - {text: 'In indirect extrusion the die moves into a still billet, so the force is steady.', terms: [steady | constant]}
          - {text: The hollow ram of indirect extrusion limits the load and the size of the product., terms: [hollow]}
    answer: >
      In direct extrusion the billet slides along the container towards a fixed die, so the force falls as the billet shortens. In indirect extrusion the
      die moves into a billet that is still relative to the container, so the force is lower and steady; but the hollow ram limits the load and the size
      of the product.
  - prompt: Calculate the maximum ram force for each process.
    asks: [indirect, direct]
  - prompt: Determine the percentage of the work of direct extrusion that is lost at the container wall.
    asks: [wasted]
solution: |
  The extrusion ratio is of areas, so $p = {{ flow|num }}[0.8 + 1.5\ln({{ billet|num }}^2/{{ rod|num }}^2)] = {{ die_pressure }}$. Indirect extrusion needs ${{ die_pressure|num }} \times \pi \times {{ billet|num('m') }}^2/4 = {{ indirect }}$.
  ---
  Direct extrusion starts with friction on the whole wall: ${{ indirect|num }} + {{ drag|num }} \times \pi \times {{ billet|num('m') }} \times {{ length|num('m') }} = {{ direct }}$.
  ---
  The friction falls linearly to zero, so its mean is half the difference of the two forces, and the mean ram force is half their sum. Its share of the work is $({{ direct|num }} - {{ indirect|num }})/({{ direct|num }} + {{ indirect|num }}) = {{ wasted }}$.
examples:
  - source: The ram force integrated over the stroke.
    givens: {billet: 160 mm, length: 500 mm, rod: 40 mm, flow: 60 MPa, drag: 20 MPa}
    answers: {indirect: 5.982256 MN, direct: 11.0088 MN, wasted: 29.58349 %}
