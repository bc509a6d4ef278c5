title: Depth of a cantilever for an allowed stress
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: medium
level: multi-step
family: flexure-formula
givens:
  udl: {from: 2, to: 8, step: 1, unit: kN/m}
  length: {from: 1.5, to: 3, step: 0.5, unit: m}
  width: {from: 40, to: 70, step: 10, unit: mm}
  allowable: {of: [100, 120, 150], unit: MPa}
let:
  moment: {formula: udl * length^2 / 2, unit: kN·m}
  depth: sqrt(6 * moment / (width * allowable))
require: [depth > 1.3 * width]
text: >
  A cantilever, {{ length }} long, carries a uniform load of {{ udl }}, including its own weight. Its rectangular
  section is {{ width }} wide, and the allowable bending stress is {{ allowable }}.
ask:
  depth:
    prompt: The minimum depth of the section
    unit: mm
    decimals: 1
    slips:
      - {value: depth / 2, why: The moment $wL^2/8$ belongs to a simply supported beam.}
      - {value: depth * sqrt(2), why: 'That takes the moment as $wL^2$, but the resultant acts at half the length.'}
      - {value: depth / sqrt(2), why: 'The section modulus is $bd^2/6$, not $bd^2/3$.'}
      - {value: depth^2 / width, why: 'The depth is squared in the section modulus, not the width.'}
solution: |
  The moment is maximum at the fixed end: $M = wL^2/2 = {{ udl|num }} \times {{ length|num }}^2/2 = {{ moment }}$. The bending stress there,
  $\sigma = M/Z$ with $Z = bd^2/6$, must not exceed the allowable value. In N and mm,

  $$d = \sqrt{\frac{6M}{b\sigma}} = \sqrt{\frac{6 \times {{ moment|num }} \times 10^6}{ {{ width|num }} \times {{ allowable|num }} }} = {{ depth }}$$
examples:
  - source: Root finding with the wall moment of a beam-element model.
    givens: {udl: 7 kN/m, length: 3 m, width: 50 mm, allowable: 120 MPa}
    answers: {depth: 177.48 mm}
