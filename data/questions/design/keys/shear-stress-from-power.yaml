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
  stress: {formula: 2*torque/(shaft*width*length), unit: MPa}
text: A gear is fixed to a shaft of diameter {{ shaft }} by a sunk key {{ width }} wide and {{ length }} long. It transmits
  {{ power }} at {{ speed }}.
ask:
  stress:
    prompt: The average shear stress in the key
    unit: MPa
    decimals: 1
    slips:
    - {value: stress/2, why: The arm of the force is the radius of the shaft.}
    - {value: 2*stress, why: 'The key shears over its full width, not half of it.'}
    - {value: stress*pi/30, why: The speed was left in rpm.}
    - {value: 2*pi*stress, why: The speed was left in revolutions per second.}
    - {value: 16*torque/(pi*shaft^3), why: That is the stress in the shaft.}
solution: |
  The torque $T = P/\omega = {{ power|si }}/{{ speed|si }} = {{ torque }}$ acts on the key at the shaft surface. So $\tau = 2T/(dbl) = 2000 \times {{ torque|num }}/({{ shaft|num }} \times {{ width|num }} \times {{ length|num }}) = {{ stress }}$.
examples:
- source: The force as power over surface speed, divided by the area.
  givens: {power: 10 kW, speed: 300 rpm, shaft: 45 mm, width: 12 mm, length: 50 mm}
  answers: {stress: 23.5785 MPa}
