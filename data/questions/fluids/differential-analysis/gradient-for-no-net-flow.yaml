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
        why: This takes the mean velocity of the Couette flow as $U$; for a linear profile it is $U/2$.
      - value: gradient * 2 / 3
        why: That makes the velocity zero at mid-depth, but leaves a net flow.
      - value: gradient * 4
        why: This uses half the depth in $6\mu U/h^2$; $h$ is the whole depth.
solution: |
  The ends are closed, so the net discharge across any section is zero. Per unit width, the belt drags forward a Couette flow $Uh/2$,
  and the pressure gradient drives back a plane Poiseuille flow $(h^3/12\mu)\,dp/dx$. Equating them,

  $$\frac{dp}{dx} = \frac{6\mu U}{h^2} = \frac{6 \times {{ viscosity|si }} \times {{ speed|si }} }{ {{ gap|si }}^2}\ \mathrm{Pa/m} = {{ gradient }}$$
examples:
  - source: The velocity profile integrated by quad, and the gradient of zero discharge by brentq.
    givens: {gap: 6 mm, speed: 0.8 m/s, viscosity: 0.5 Pa·s}
    answers: {gradient: 66.6667 kPa/m}
