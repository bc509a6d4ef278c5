title: Shear stress in a key from power and speed
exams: [gate, ese]
difficulty: medium
family: key-stresses
level: multi-step
givens:
  power: {from: 10, to: 30, step: 2, unit: kW}
  speed: {from: 300, to: 700, step: 100, unit: rpm}
  shaft: {from: 45, to: 50, step: 5, unit: mm}
  width: {from: 12, to: 14, step: 2, unit: mm}
  length: {from: 50, to: 80, step: 10, unit: mm}
let:
  torque: {formula: power/speed, unit: N·m}
  force: {formula: 2*torque/shaft, unit: N}
  stress: {formula: 2*torque/(shaft*width*length), unit: MPa}
text: A gear is fixed to a shaft of diameter {{ shaft }} by a sunk key {{ width }} wide and {{ length }} long. It transmits
  {{ power }} at {{ speed }}.
ask:
  stress:
    prompt: The average shear stress in the key
    unit: MPa
    decimals: 1
    slips:
    - {value: stress/2, why: The torque was divided by the diameter of the shaft instead of its radius.}
    - {value: 2*stress, why: 'The key shears over its full width, not half of it.'}
    - {value: stress*pi/30, why: The power was divided by the speed in rpm instead of rad/s.}
    - {value: 2*pi*stress, why: The power was divided by the speed in rev/s instead of rad/s.}
    - {value: 16*torque/(pi*shaft^3), why: 'That is the torsional shear stress in the shaft, not the stress in the key.'}
solution: |
  The torque transmitted is

  $$T = \frac{60P}{2\pi N} = \frac{60 \times {{ power|si }} }{2\pi \times {{ speed|num }} } = {{ torque }}$$
  ---
  It puts a tangential force on the key at the surface of the shaft:

  $$F = \frac{2T}{d} = \frac{2 \times {{ torque|num }} }{ {{ shaft|si }} } = {{ force }}$$
  ---
  The key shears over its width $b$ and length $l$:

  $$\tau = \frac{F}{bl} = \frac{ {{ force|num }} }{ {{ width|num }} \times {{ length|num }} } = {{ stress }}$$
examples:
- source: The force as power over surface speed, divided by the area.
  givens: {power: 10 kW, speed: 300 rpm, shaft: 45 mm, width: 12 mm, length: 50 mm}
  answers: {stress: 23.5785 MPa}
