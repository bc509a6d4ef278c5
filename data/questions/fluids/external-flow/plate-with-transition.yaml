title: Drag of a plate with a mixed boundary layer
exams: [ese, rpsc]
difficulty: hard
level: multi-step
givens:
  length: {from: 2, to: 4, step: 0.25, unit: m}
  width: {from: 1, to: 2, step: 0.25, unit: m}
  speed: {from: 8, to: 16, step: 1, unit: m/s}
  density: 1.2 kg/m^3
  nu: 0.000015 m^2/s
let:
  reynolds: speed * length / nu
  place: {formula: 500000 * nu / speed, unit: m}
  thickness: {formula: 5 * place / sqrt(500000), unit: mm}
  dynamic: {formula: density * speed^2 / 2, unit: Pa}
  laminar: {formula: 1.328 / sqrt(500000) * dynamic * width * place, unit: N}
  turbulent: {formula: 0.074 * dynamic * width * (length / reynolds^0.2 - place / 500000^0.2), unit: N}
  drag: {formula: laminar + turbulent, unit: N}
  tripped: {formula: 0.074 / reynolds^0.2 * dynamic * width * length, unit: N}
forms: [long]
text: |
  Air ($\rho = {{ density }}$, $\nu = {{ nu }}$) flows at {{ speed }} along one face of a smooth flat plate,
  {{ length }} long and {{ width }} wide. Transition occurs at a Reynolds number of $5 \times 10^5$. For a layer that is
  turbulent from the leading edge, the mean friction coefficient is $0.074\,\mathrm{Re}^{-1/5}$. Take the turbulent part
  of the real layer to behave like the same part of such a layer.
ask:
  place:
    prompt: The length of the laminar layer
    unit: m
    decimals: 3
    marks: 2
  thickness:
    prompt: Its thickness at transition
    unit: mm
    decimals: 2
    marks: 2
    follows: 5 * place / sqrt(500000)
  laminar:
    prompt: The drag on the laminar part
    unit: N
    decimals: 4
    marks: 3
    follows: 1.328 / sqrt(500000) * (density * speed^2 / 2) * width * place
  turbulent:
    prompt: The drag on the turbulent part
    unit: N
    decimals: 3
    marks: 5
    slips:
      - value: 0.074 * dynamic * width * length / reynolds^0.2
        why: The front of the plate is not turbulent.
      - value: 0.074 * dynamic * width * (length - place) / reynolds^0.2
        why: The mean coefficient of the whole plate does not hold for its rear part.
      - value: 2 * turbulent
        why: Only one face is in the stream.
    follows: 0.074 * (density * speed^2 / 2) * width * (length / (speed * length / nu)^0.2 - place / 500000^0.2)
  drag:
    prompt: The total drag
    unit: N
    decimals: 3
    marks: 1
    follows: laminar + turbulent
  tripped:
    prompt: The drag with a trip wire
    unit: N
    decimals: 3
    marks: 3
parts:
  - prompt: Locate the transition, and find the thickness of the laminar layer there.
    asks: [place, thickness]
  - prompt: Determine the drag on the laminar part, on the turbulent part and on the whole face.
    asks: [laminar, turbulent, drag]
  - prompt: Estimate the drag if a wire trips the layer at the leading edge.
    asks: [tripped]
solution: |
  Transition is at $x = 5 \times 10^5 \times {{ nu|si }}/{{ speed|si }} = {{ place }}$.
  ---
  By Blasius' solution, $\delta = 5 \times {{ place|si }}/\sqrt{5 \times 10^5}\ \mathrm{m} = {{ thickness }}$.
  ---
  The dynamic pressure is {{ dynamic }}, and the laminar coefficient is $1.328/\sqrt{\mathrm{Re}}$. That part takes
  $1.328 \times {{ dynamic|si }} \times {{ width|si }} \times {{ place|si }}/\sqrt{5 \times 10^5} = {{ laminar }}$.
  ---
  The whole plate has $\mathrm{Re} = {{ reynolds }}$. The turbulent part takes the drag of a wholly turbulent plate,
  less that of its front:

  $$0.074 \times {{ dynamic|si }} \times {{ width|si }}\left(\frac{ {{ length|si }} }{ {{ reynolds }}^{0.2}} - \frac{ {{ place|si }} }{(5 \times 10^5)^{0.2}}\right) = {{ turbulent }}$$
  ---
  The total is ${{ laminar|si }} + {{ turbulent|si }} = {{ drag }}$.
  ---
  With the wire, it is
  $0.074 \times {{ dynamic|si }} \times {{ width|si }} \times {{ length|si }}/{{ reynolds }}^{0.2} = {{ tripped }}$.
examples:
  - source: The local laminar and turbulent wall stresses integrated by quad.
    givens: {length: 4 m, width: 1 m, speed: 15 m/s}
    answers: {place: 0.5 m, thickness: 3.53553 mm, laminar: 0.12677 N, turbulent: 1.54876 N, drag: 1.67553 N, tripped: 1.91079
        N}
