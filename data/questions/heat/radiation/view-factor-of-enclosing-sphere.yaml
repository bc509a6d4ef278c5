title: View factor of a hollow sphere to itself
exams: [gate, ese]
difficulty: easy
level: insight
family: self-view-factor
givens:
  diameter: {from: 0.4, to: 1, step: 0.1, unit: m}
  length: {from: 0.4, to: 1.2, step: 0.1, unit: m}
  sphere_diameter: {from: 0.8, to: 2, step: 0.1, unit: m}
solver: heat.radiation.cylinder_in_sphere
require: ['hypot(diameter, length) < 0.92 * sphere_diameter', to_itself < 0.78, to_itself > 0.53]
figure: heat.radiation.cylinder_in_sphere
text: >
  A solid cylinder, {{ diameter }} in diameter and {{ length }} long, is held at the centre of a
  hollow sphere of inside diameter {{ sphere_diameter }}. All surfaces are diffuse.
ask:
  to_itself:
    prompt: The view factor from the inner surface of the sphere to itself
    decimals: 3
    within: [0, 1]
    options_between: [0, 1]
    slips:
      - value: 1 - pi * diameter * (2 * length + diameter / 2) / sphere_area
        why: 'The curved surface of the cylinder is $\pi dL$, not $2\pi dL$.'
      - value: 1 - (diameter / sphere_diameter)^2
        why: This treats the cylinder as a sphere of the same diameter; its area is $\pi dL + \pi d^2/2$.
      - value: to_cylinder
        why: That is the view factor from the sphere to the cylinder.
      - value: 1 - pi * diameter * length / sphere_area
        why: 'This leaves out the two flat ends of the cylinder, which also receive radiation.'
      - value: 1 - to_cylinder / 4
        why: The area of a sphere is $\pi D^2$, not $4\pi D^2$.
      - value: 1 - 1.5 * diameter^2 * length / sphere_diameter^3
        why: Reciprocity relates view factors by areas, not by volumes.
      - value: 1 - pi * diameter * (length + 2 * diameter) / sphere_area
        why: Each end has the area $\pi d^2/4$, not $\pi d^2$.
solution: |
  Let the cylinder be surface 1 and the sphere surface 2. Including the two ends of the cylinder,

  $$A_1 = \pi dL + \frac{\pi d^2}{2} = \pi \times {{ diameter|si }} \times {{ length|si }} + \frac{\pi \times {{ diameter|si }}^2}{2} = {{ cylinder_area|to('m^2') }}$$

  $$A_2 = \pi D^2 = \pi \times {{ sphere_diameter|si }}^2 = {{ sphere_area|to('m^2') }}$$
  ---
  The cylinder cannot see itself, so $F_{12} = 1$, and by reciprocity $F_{21} = A_1/A_2$. The view
  factors from the sphere add up to 1:

  $$F_{22} = 1 - \frac{A_1}{A_2} = 1 - \frac{ {{ cylinder_area|si }} }{ {{ sphere_area|si }} } = {{ to_itself }}$$
examples:
  - source: The share of two million random diffuse rays from the sphere that miss the cylinder.
    tolerance: 0.3 %
    givens: {diameter: 0.5 m, length: 0.6 m, sphere_diameter: 1 m}
    answers: {to_itself: 0.5756}
