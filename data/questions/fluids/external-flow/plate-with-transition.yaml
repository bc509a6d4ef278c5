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
  turbulent from the leading edge, the mean friction coefficient is $0.074\,\mathrm{Re}^{-1/5}$. Beyond transition, assume
  that the wall shear stress is the same as in such a layer. Use Blasius' results for the laminar part.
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
  - prompt: Describe the growth of the boundary layer along the plate, and explain why the wall shear stress rises at transition.
    points:
      - each: 1
        of:
          - {text: 'A laminar layer grows from the leading edge as $x^{1/2}$.', terms: [viscosity | viscous | no slip, square root | parabolic | parabolically]}
          - {text: 'It becomes unstable, and the turbulent layer thickens faster.', terms: [unstable | instability | disturbances, faster | rapidly]}
          - {text: A laminar sublayer remains next to the wall., terms: [sublayer | sub-layer]}
          - {text: Mixing steepens the velocity gradient at the wall., terms: [mixing | eddies, gradient]}
    answer: |
      The fluid at the wall is at rest, and viscosity spreads this retardation outwards as the fluid moves along the plate. Near the leading
      edge the layer is thin and laminar. Its thickness grows as the square root of the distance $x$, and the wall shear stress falls as it thickens.

      As $\mathrm{Re}_x = Ux/\nu$ increases, the layer becomes unstable, and over a short transition zone it breaks down into turbulence. The turbulent
      layer thickens faster, as $x^{4/5}$. A very thin laminar sublayer remains next to the wall, where the fluctuations are damped.

      Turbulent mixing carries fast fluid close to the wall, so the profile is fuller and the velocity gradient at the wall is much steeper.
      The wall shear stress $\mu(\partial u/\partial y)_{y=0}$ therefore rises sharply at transition.
  - prompt: Locate the transition, and find the thickness of the laminar layer there.
    asks: [place, thickness]
  - prompt: Determine the drag on the laminar part, on the turbulent part and on the whole face.
    asks: [laminar, turbulent, drag]
  - prompt: Estimate the drag if a wire trips the layer at the leading edge.
    asks: [tripped]
solution: |
  Transition is at $x_c = \mathrm{Re}_c\,\nu/U = 5 \times 10^5 \times {{ nu|si }}/{{ speed|si }} = {{ place }}$.
  ---
  By Blasius' solution, $\delta = 5x_c/\sqrt{\mathrm{Re}_c} = 5 \times {{ place|si }}/\sqrt{5 \times 10^5}\ \mathrm{m} = {{ thickness }}$.
  ---
  Drag is the mean friction coefficient times the dynamic pressure times the area. The dynamic pressure is
  $q = \rho U^2/2 = {{ density|si }} \times {{ speed|si }}^2/2 = {{ dynamic }}$. For the laminar part, of width $b$,

  $$F_1 = \frac{1.328}{\sqrt{\mathrm{Re}_c}}\,qbx_c = \frac{1.328}{\sqrt{5 \times 10^5}} \times {{ dynamic|si }} \times {{ width|si }} \times {{ place|si }} = {{ laminar }}$$
  ---
  For the whole plate, $\mathrm{Re}_L = UL/\nu = {{ speed|si }} \times {{ length|si }}/({{ nu|si }}) = {{ reynolds }}$. The drag on the turbulent part is that of a wholly turbulent plate,
  less the turbulent drag on the length $x_c$:

  $$F_2 = 0.074\,qb\left(\frac{L}{\mathrm{Re}_L^{0.2}} - \frac{x_c}{\mathrm{Re}_c^{0.2}}\right)$$

  $$F_2 = 0.074 \times {{ dynamic|si }} \times {{ width|si }}\left(\frac{ {{ length|si }} }{ {{ reynolds }}^{0.2}} - \frac{ {{ place|si }} }{(5 \times 10^5)^{0.2}}\right) = {{ turbulent }}$$
  ---
  The total drag is $F_1 + F_2 = {{ laminar|si }} + {{ turbulent|si }} = {{ drag }}$.
  ---
  With the wire, the layer is turbulent over the whole length:

  $$F = \frac{0.074\,qbL}{\mathrm{Re}_L^{0.2}} = \frac{0.074 \times {{ dynamic|si }} \times {{ width|si }} \times {{ length|si }} }{ {{ reynolds }}^{0.2}} = {{ tripped }}$$
examples:
  - source: The local laminar and turbulent wall stresses integrated by quad.
    givens: {length: 4 m, width: 1 m, speed: 15 m/s}
    answers: {place: 0.5 m, thickness: 3.53553 mm, laminar: 0.12677 N, turbulent: 1.54876 N, drag: 1.67553 N, tripped: 1.91079
        N}
