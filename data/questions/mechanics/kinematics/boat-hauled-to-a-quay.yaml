title: Speed of a boat hauled to a quay
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  height: {from: 3, to: 8, step: 0.5, unit: m}
  distance: {from: 5, to: 12, step: 1, unit: m}
  haul: {from: 1.0, to: 2.0, step: 0.2, unit: m/s}
let:
  rope: {formula: 'hypot(height, distance)', unit: m}
  speed: {formula: haul*rope/distance, unit: m/s}
text: A winch on a quay, {{ height }} above the towing eye of a boat, winds in a taut, straight rope at {{ haul }}. The boat
  moves on level water directly towards the quay.
ask:
  speed:
    prompt: The speed of the boat when its eye is {{ distance }} from the winch, measured horizontally,
    unit: m/s
    decimals: 2
    slips:
    - {value: haul*distance/rope, why: 'The rope speed is a component of the boat speed, not the reverse.'}
    - {value: haul, why: 'The rope also turns, so the boat moves faster than the rope shortens.'}
    - {value: haul*rope/height, why: The sine of the slope was used for the cosine.}
    - {value: haul*(rope/distance)^2, why: The cosine was applied twice.}
    - {value: haul*height/rope, why: That is the vertical component of the winding speed.}
solution: |
  The component of the velocity of the boat along the rope equals the winding speed. The rope length is $l = \sqrt{ {{ height|num }}^2 + {{ distance|num }}^2} = {{ rope }}$, so $v = ul/x = {{ haul|num }} \times {{ rope|num }}/{{ distance|num }} = {{ speed }}$.
examples:
- source: A finite difference of the position of the boat.
  givens: {height: 3 m, distance: 5 m, haul: 1.0 m/s}
  answers: {speed: 1.16619 m/s}
