title: Pressure gradient in a closed sheared channel
exams: [gate, ese]
difficulty: medium
level: insight
family: couette
givens:
  gap: {from: 4, to: 12, step: 1, unit: mm}
  speed: {from: 0.4, to: 2, step: 0.2, unit: m/s}
  viscosity: {from: 0.2, to: 0.9, step: 0.1, unit: Pa·s}
let:
  gradient: {formula: 6 * viscosity * speed / gap^2, unit: kPa/m}
text: |
  A long, wide, horizontal cavity {{ gap }} deep is closed at both ends and full of oil of viscosity {{ viscosity }}. A
  belt that forms its top moves steadily along it at {{ speed }}. The flow is laminar, and no oil leaks out.
ask:
  gradient:
    prompt: The magnitude of the pressure gradient far from the ends
    unit: kPa/m
    decimals: 1
    slips:
      - value: gradient / 3
        why: That makes the shear on the fixed wall zero, but leaves a net flow.
      - value: gradient * 2
        why: The belt drags the oil at a mean speed of $U/2$, not $U$.
      - value: gradient * 2 / 3
        why: That makes the velocity zero at mid-depth, but leaves a net flow.
      - value: gradient * 4
        why: The formula takes the whole depth, not half of it.
solution: |
  The ends are closed, so no net flow crosses any section. The pressure must drive back all that the belt drags forward:

  $$\frac{Uh}{2} = \frac{h^3}{12\mu}\frac{dp}{dx}, \qquad \frac{dp}{dx} = \frac{6 \times {{ viscosity|si }} \times {{ speed|si }} }{ {{ gap|si }}^2}\ \mathrm{Pa/m} = {{ gradient }}$$
examples:
  - source: The velocity profile integrated by quad, and the gradient of zero discharge by brentq.
    givens: {gap: 6 mm, speed: 0.8 m/s, viscosity: 0.5 Pa·s}
    answers: {gradient: 66.6667 kPa/m}
