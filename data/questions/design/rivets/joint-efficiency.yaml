title: Efficiency of a double-riveted lap joint
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: rivet-efficiency
givens:
  thickness:
    of: [10, 12]
    unit: mm
  diameter:
    of: [18, 20, 22]
    unit: mm
  pitch: {from: 55, to: 75, step: 5, unit: mm}
  tensile:
    of: [90, 100, 110, 120]
    unit: MPa
  shear:
    of: [70, 75, 80, 90]
    unit: MPa
  crushing:
    of: [140, 150, 160]
    unit: MPa
let:
  tearing: {formula: (pitch - diameter) * thickness * tensile, unit: kN}
  shearing: {formula: 2 * pi * diameter^2 * shear / 4, unit: kN}
  bearing: {formula: 2 * diameter * thickness * crushing, unit: kN}
  efficiency: {formula: 'min(tearing, shearing, bearing) / (pitch * thickness * tensile)', unit: '%'}
require: ['shearing < 0.9 * min(tearing, bearing)', efficiency > 0.45]
text: The double-riveted lap joint shown joins plates {{ thickness }} thick. The rivets and holes are {{ diameter }} in diameter. The
  allowable stresses are {{ tensile }} in tension, {{ shear }} in shear and {{ crushing }} in crushing.
figure: design.loaded_parts.double_riveted_lap
ask:
  efficiency:
    prompt: The efficiency of the joint
    unit: '%'
    options_between: [0, 1]
    slips:
      - {value: 1 - diameter / pitch, why: 'That is the tearing efficiency, but the rivets shear first.'}
      - {value: efficiency / 2, why: 'Each pitch holds two rivets, not one.'}
      - {value: bearing / (pitch * thickness * tensile), why: 'That is the crushing efficiency, but the rivets shear first.'}
      - {value: shearing / tearing, why: 'The strength is compared with the solid plate, not the drilled one.'}
      - {value: bearing / (2 * pitch * thickness * tensile), why: That is the crushing strength of one rivet only.}
solution: |
  The joint fails in its weakest mode. For one pitch $p$, the tearing strength of the plate between the holes is

  $$P_t = (p - d)t\sigma_t = \left({{ pitch }}  - {{ diameter }} \right) \times {{ thickness }}  \times {{ tensile }}  = {{ tearing }}$$

  Each pitch holds two rivets in single shear:

  $$P_s = 2 \times \frac{\pi d^2}{4}\,\tau = \frac{2 \times \pi  \times \left({{ diameter }} \right)^{2} \times {{ shear }} }{4} = {{ shearing }}$$

  The crushing strength of the two rivets, on their projected areas, is

  $$P_c = 2dt\sigma_c = 2 \times {{ diameter }}  \times {{ thickness }}  \times {{ crushing }}  = {{ bearing }}$$

  Shearing is the weakest mode. The efficiency is this strength divided by that of the solid plate:

  $$\eta = \frac{P_s}{pt\sigma_t} = \frac{ {{ shearing }} }{ {{ pitch }}  \times {{ thickness }}  \times {{ tensile }} } = {{ efficiency }}$$
examples:
  - source: The plate stress raised by root-finding until the first of the three stresses reaches its limit.
    givens: {thickness: 12 mm, diameter: 22 mm, pitch: 75 mm, tensile: 120 MPa, shear: 90 MPa, crushing: 160 MPa}
    answers: {efficiency: 63.355 %}
