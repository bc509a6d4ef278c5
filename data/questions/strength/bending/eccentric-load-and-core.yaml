title: Peak stress in an eccentrically loaded short column
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: direct
givens:
  width: {from: 150, to: 250, step: 50, unit: mm}
  depth: {from: 300, to: 450, step: 50, unit: mm}
  load: {from: 200, to: 600, step: 50, unit: kN}
  offset: {from: 20, to: 90, step: 10, unit: mm}
let:
  direct: {formula: load / (width * depth), unit: MPa}
  bending: {formula: 6 * load * offset / (width * depth^2), unit: MPa}
  stress: direct + bending
text: >
  A short column has a rectangular section with $b = {{ width }}$ and $h = {{ depth }}$. It carries $P = {{ load }}$
  at $e = {{ offset }}$ from its axis, as shown.
figure: strength.bars.eccentric_column
ask:
  stress:
    prompt: The maximum compressive stress
    unit: MPa
    decimals: 2
    slips:
      - {value: direct, why: The moment of the eccentric load was left out.}
      - {value: bending, why: The direct stress was left out.}
      - {value: direct + bending * depth / width, why: 'The column bends about the axis parallel to $b$, so $Z = bh^2/6$.'}
      - {value: direct + 2 * bending, why: 'The extreme fibre is at $h/2$, not $h$.'}
      - {value: abs(direct - bending), why: That is the stress on the face away from the load.}
solution: |
  The load is equivalent to an axial thrust $P$ and a moment $Pe$. The direct stress $P/A$ and the bending stress $Pe/Z$, with
  $Z = bh^2/6$, add on the face nearer to the load. In N and mm,

  $$\frac{P}{bh} = \frac{ {{ load|num('N') }} }{ {{ width|num }} \times {{ depth|num }} } = {{ direct }}, \qquad \frac{6Pe}{bh^2} = \frac{6 \times {{ load|num('N') }} \times {{ offset|num }} }{ {{ width|num }} \times {{ depth|num }}^2} = {{ bending }}$$

  $$\sigma_{\max} = {{ direct|num }} + {{ bending|num }} = {{ stress }}$$
examples:
  - source: A linear stress field fitted to the force and the moment.
    givens: {width: 250 mm, depth: 450 mm, load: 350 kN, offset: 40 mm}
    answers: {stress: 4.7704 MPa}
