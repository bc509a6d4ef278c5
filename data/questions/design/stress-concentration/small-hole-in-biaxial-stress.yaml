title: Small hole under biaxial stress
exams: [gate, ese]
difficulty: hard
level: insight
givens:
  tension: {from: 40, to: 120, step: 5, unit: MPa}
  compression: {from: 15, to: 80, step: 5, unit: MPa}
let:
  peak: {formula: 3 * tension + compression, unit: MPa}
text: A very large elastic plate has a small circular hole. Far from the hole, it carries a horizontal tension of {{ tension }} and
  a vertical compression of {{ compression }}.
ask:
  peak:
    prompt: The maximum tensile stress at the edge of the hole
    unit: MPa
    slips:
      - {value: 3 * tension, why: The compression also causes tension at that point.}
      - {value: 3 * tension - compression, why: That holds if the vertical stress is tensile.}
      - {value: 3 * (tension + compression), why: The factor 3 does not apply to both loads at one point.}
      - {value: 3 * compression + tension, why: That is the magnitude of the greatest compressive stress.}
solution: |
  A stress $\sigma$ alone gives $3\sigma$ at the ends of the diameter across it, and $-\sigma$ at the ends of the diameter along it. At the top of the hole, the two loads therefore both give tension:

  $$\sigma_{max} = 3 \times {{ tension }}  + {{ compression }}  = {{ peak }}$$
examples:
  - source: Kirsch's solution for each load, added and swept round the hole.
    givens: {tension: 85 MPa, compression: 70 MPa}
    answers: {peak: 325 MPa}
