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
    - {value: haul*rope/height, why: 'This divides the winding speed by the sine of the rope''s slope in place of the cosine.'}
    - {value: haul*(rope/distance)^2, why: 'This divides the winding speed by the cosine of the rope''s slope twice.'}
    - {value: haul*height/rope, why: That is the vertical component of the winding speed.}
solution: |
  Let the winch be at a height $h$ and a horizontal distance $x$ from the eye. The length of the rope is

  $$l = \sqrt{h^2 + x^2} = \sqrt{ {{ height|num }}^2 + {{ distance|num }}^2} = {{ rope }}$$

  Differentiating $l^2 = h^2 + x^2$ with $h$ constant gives $l\,\dot l = x\,\dot x$. The rope shortens at the winding speed $u$, so the speed of the boat is

  $$v = \frac{ul}{x} = \frac{ {{ haul|num }} \times {{ rope|num }} }{ {{ distance|num }} } = {{ speed }}$$
examples:
- source: A finite difference of the position of the boat.
  givens: {height: 3 m, distance: 5 m, haul: 1.0 m/s}
  answers: {speed: 1.16619 m/s}
