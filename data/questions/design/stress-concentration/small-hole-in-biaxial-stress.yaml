title: Small hole under biaxial stress
exams: [gate, ese]
difficulty: hard
level: insight
givens:
  tension: {from: 40, to: 120, step: 5, unit: MPa}
  compression: {from: 15, to: 80, step: 5, unit: MPa}
let:
  peak: {formula: 3 * tension + compression, unit: MPa}
text: A very large elastic plate has a small circular hole. Far from the hole, it is subjected to a horizontal tensile stress of {{ tension }} and
  a vertical compressive stress of {{ compression }}.
ask:
  peak:
    prompt: The maximum tensile stress at the edge of the hole
    unit: MPa
    slips:
      - {value: '4 * tension', why: 'The factor 4 holds only in pure shear, when the two stresses are equal in magnitude.'}
      - {value: '2 * (tension + compression)', why: 'This applies to each stress the factor 2, which holds only for equal tension in both directions.'}
      - {value: 3 * tension, why: 'This counts the horizontal tension alone; the vertical compression also causes tension at the top of the hole.'}
      - {value: 3 * tension - compression, why: 'This subtracts the second stress, which would be right only if it too were tensile.'}
      - {value: 3 * (tension + compression), why: 'This applies the factor 3 to both stresses; at the top of the hole the factor for the vertical stress is $-1$.'}
      - {value: 3 * compression + tension, why: That is the magnitude of the maximum compressive stress at the sides of the hole.}
solution: |
  A uniaxial stress $\sigma$ causes a stress $3\sigma$ at the ends of the diameter perpendicular to it, and $-\sigma$ at the ends of the diameter parallel to it. At the top and bottom of the hole, the horizontal stress $\sigma_x$ therefore gives $3\sigma_x$ and the vertical stress $\sigma_y$ gives $-\sigma_y$. By superposition, with tension positive,

  $$\sigma_{\max} = 3\sigma_x - \sigma_y = 3 \times {{ tension|num }} - (-{{ compression|num }}) = {{ peak }}$$
examples:
  - source: Kirsch's solution for each load, added and swept round the hole.
    givens: {tension: 85 MPa, compression: 70 MPa}
    answers: {peak: 325 MPa}
