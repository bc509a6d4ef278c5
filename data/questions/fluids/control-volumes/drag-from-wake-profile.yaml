title: Drag from a wake survey
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  speed: {from: 10, to: 40, step: 2, unit: m/s}
  share: {of: [0.3, 0.4, 0.5, 0.6]}
  centre: {formula: share * speed, step: 1, unit: m/s}
  half: {from: 40, to: 120, step: 10, unit: mm}
  density: 1.2 kg/m^3
let:
  deficit: {formula: speed - centre, unit: m/s}
  drag: {formula: 2 * density * half * (speed * deficit / 2 - deficit^2 / 3), unit: N/m}
text: |
  A long cylinder stands across a uniform stream of air of density {{ density }}. The velocity profile measured in its
  wake is shown. The flow is steady, and the pressure is the same all round the region drawn.
figure: fluids.viscous_layers.wake
ask:
  drag:
    prompt: The drag per unit length of the cylinder
    unit: N/m
    decimals: 2
    slips:
      - value: 2 * density * half * (speed * deficit - deficit^2 / 3)
        why: This is $\rho\int (U^2 - u^2)\,dy$, which ignores the momentum of the air leaving through the sides of the control volume.
      - value: drag / 2
        why: This integrates over only one half of the wake.
      - value: density * half * speed * deficit
        why: This integrates $U(U - u)$; the mass flux in the wake is $\rho u$, so the integrand is $u(U - u)$.
      - value: 2 * density * half * deficit^2 / 3
        why: The integrand is $u(U - u)$, not $(U - u)^2$.
      - value: 2 * density * half * (speed^2 - centre^2)
        why: This is $2\rho b(U^2 - u^2)$ with $u$ at its centre-line value; $u$ varies across the wake, and air also leaves through the sides.
      - value: density * half * centre * deficit
        why: This takes the mass flux at its centre-line value; it varies across the wake as $\rho u$.
      - value: drag / 4
        why: That takes one half of the wake, and the dynamic pressure in place of the momentum flux.
solution: |
  The drag is the rate at which the air loses momentum. A strip $dy$ of the wake, where the velocity is $u$, passes a mass flow $\rho u\,dy$
  that has slowed from the free-stream velocity $U$. The rest of the air leaves at $U$ and loses nothing. So $D = \rho\int u(U - u)\,dy$.

  The velocity defect on the centre line is $w = {{ speed|si }} - {{ centre|si }} = {{ deficit }}$, and it falls linearly to zero over
  $b = {{ half }}$ on each side. With $s = 1 - y/b$, $U - u = ws$, and

  $$D = 2\rho b\int_0^1 (U - ws)\,ws\,ds = 2\rho b\left(\frac{Uw}{2} - \frac{w^2}{3}\right)$$

  $$D = 2 \times {{ density|si }} \times {{ half|si }}\left(\frac{ {{ speed|si }} \times {{ deficit|si }} }{2} - \frac{ {{ deficit|si }}^2}{3}\right) = {{ drag }}$$
examples:
  - source: Mass and momentum fluxes through all four sides of a box, by quadrature.
    givens: {speed: 28 m/s, share: 0.5, centre: 14 m/s, half: 70 mm}
    answers: {drag: 21.952 N/m}
