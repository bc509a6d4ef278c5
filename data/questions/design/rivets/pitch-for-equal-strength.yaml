title: Rivet pitch for equal tearing and shearing strength
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: rivet-efficiency
givens:
  diameter:
    of: [18, 20, 22, 24]
    unit: mm
  thickness:
    of: [10, 12, 14]
    unit: mm
  rows:
    of: [2, 3]
    exact: true
  tensile:
    of: [90, 100, 120]
    unit: MPa
  shear:
    of: [60, 70, 75, 80]
    unit: MPa
let:
  strength: {formula: rows * pi * diameter^2 * shear / 4, unit: kN}
  pitch: {formula: diameter + strength / (thickness * tensile), unit: mm}
require: [pitch > 2.5 * diameter]
text: A lap joint between plates {{ thickness }} thick has {{ rows }} rows of rivets at the same pitch. The rivets and holes are {{
  diameter }} in diameter. The allowable stresses are {{ tensile }} in tension and {{ shear }} in shear.
ask:
  pitch:
    prompt: The pitch at which the tearing and shearing strengths are equal
    unit: mm
    slips:
      - {value: 'diameter + strength / (thickness * shear)', why: 'This uses the allowable shear stress for the tearing of the plate, which is in tension.'}
      - {value: 'diameter + strength * tensile / (thickness * shear^2)', why: 'This interchanges the allowable stresses; the rivets resist in shear and the plate in tension.'}
      - {value: pitch - diameter, why: 'This is the net width $p - d$ between two holes; the hole diameter must be added.'}
      - with: {rows: 1}
        why: 'This counts one rivet in a pitch length, but every row has one.'
      - {value: 2 * pitch - diameter, why: 'This takes double shear, but the rivets of a lap joint are in single shear.'}
      - {value: pitch + (rows - 1) * diameter, why: 'The plate tears along one row, so only one hole is deducted.'}
solution: |
  With $n$ rows, each pitch length holds $n$ rivets in single shear. Their shearing strength is

  $$P_s = n\,\frac{\pi d^2}{4}\,\tau = \frac{ {{ rows }}  \times \pi  \times \left({{ diameter }} \right)^{2} \times {{ shear }} }{4} = {{ strength }}$$
  ---
  Equate this to the tearing strength $(p - d)t\sigma_t$:

  $$p = d + \frac{P_s}{t\sigma_t} = {{ diameter }}  + \frac{ {{ strength }} }{ {{ thickness }}  \times {{ tensile }} } = {{ pitch }}$$
examples:
  - source: Root-finding on the ratio of the two stresses under one load.
    givens: {diameter: 18 mm, thickness: 12 mm, rows: 2, tensile: 100 MPa, shear: 80 MPa}
    answers: {pitch: 51.929 mm}
