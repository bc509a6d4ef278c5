title: Viscosity from flow through a fine tube
exams: [gate, ese, rpsc]
difficulty: medium
level: direct
family: poiseuille
givens:
  diameter: {of: [2, 2.5, 3], unit: mm}
  length: {from: 0.5, to: 1.2, step: 0.1, unit: m}
  drop: {from: 20, to: 60, step: 10, unit: kPa}
  volume: {from: 30, to: 90, step: 10, unit: cm^3}
  time: {of: [60, 100, 120], unit: s}
let:
  flow: {formula: volume / time, unit: m^3/s}
  viscosity: {formula: pi * drop * diameter^4 / (128 * flow * length), unit: mPa·s}
require:
  - viscosity > 0.02 Pa·s
text: |
  Under a pressure difference of {{ drop }}, {{ volume }} of oil passes in {{ time }} through a horizontal tube
  {{ length }} long and {{ diameter }} in diameter. The flow is laminar; neglect end effects.
ask:
  viscosity:
    prompt: The dynamic viscosity of the oil
    unit: mPa·s
    decimals: 1
    slips:
      - value: viscosity * 16
        why: This substitutes the diameter for the radius in $\mu = \pi\,\Delta p\,R^4/(8QL)$.
      - value: viscosity / 16
        why: This substitutes the radius for the diameter in $\mu = \pi\,\Delta p\,D^4/(128QL)$.
      - value: viscosity * 2
        why: The discharge is the area times the mean velocity, not the maximum.
      - value: viscosity / 4
        why: This takes $\Delta p = 128\mu VL/D^2$; in terms of the mean velocity it is $32\mu VL/D^2$.
solution: |
  The discharge is the volume collected divided by the time: $Q = {{ volume|si }}/{{ time|si }} = {{ flow }}$.
  ---
  By the Hagen–Poiseuille equation,

  $$\mu = \frac{\pi\,\Delta p\,D^4}{128QL} = \frac{\pi \times {{ drop|si }} \times {{ diameter|si }}^4}{128 \times {{ flow|si }} \times {{ length|si }} }\ \mathrm{Pa \cdot s} = {{ viscosity }}$$
examples:
  - source: Darcy's equation with the fluids library's laminar friction factor, by brentq.
    givens: {diameter: 3 mm, length: 0.8 m, drop: 60 kPa, volume: 50 cm^3, time: 100 s}
    answers: {viscosity: 298.206 mPa·s}
