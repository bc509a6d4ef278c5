title: Torque on a disc over an oil film
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  radius: {from: 50, to: 150, step: 10, unit: mm}
  film: {from: 0.5, to: 2, step: 0.5, unit: mm}
  viscosity: {from: 0.1, to: 0.9, step: 0.1, unit: Pa·s}
  speed: {from: 5, to: 30, step: 5, unit: rad/s}
let:
  polar: pi * radius^4 / 2
  torque: {formula: viscosity * speed * polar / film, unit: N·m}
symbols: {R: radius, h: film, mu: viscosity, omega: speed}
text: |
  A disc of radius $R$ rotates at an angular velocity $\omega$ above a fixed plate, as shown. The narrow gap $h$ between them
  is filled with oil of viscosity $\mu$. Neglect edge effects.
figure: fluids.viscous_layers.disc_on_film
ask:
  torque:
    prompt: The torque required to rotate the disc
    expression: pi * mu * omega * R^4 / (2 * h)
    slips:
      - value: pi * mu * omega * R^4 / h
        why: That uses the stress and the arm at the rim for the whole disc.
      - value: 2 * pi * mu * omega * R^4 / (3 * h)
        why: This applies the stress at the rim to the whole disc; the stress is proportional to the radius.
      - value: pi * mu * omega * R^4 / (4 * h)
        why: A ring has the area $2\pi r\,dr$, not $\pi r\,dr$.
      - value: pi * mu * omega * R^4 / (32 * h)
        why: This substitutes the radius for the diameter in $T = \pi\mu\omega D^4/(32h)$.
solution: |
  At radius $r$ the disc moves at $\omega r$, so the shear stress is $\mu\omega r/h$. It acts on a ring of area
  $2\pi r\,dr$ with the arm $r$:

  $$T = \int_0^R \frac{\mu\omega r}{h}\,2\pi r^2\,dr = \frac{2\pi\mu\omega}{h}\,\frac{R^4}{4} = {{ torque }}$$
examples:
  - source: The viscous dissipation integrated over the film by scipy, divided by the speed.
    givens: {radius: 120 mm, film: 0.5 mm, viscosity: 0.9 Pa·s, speed: 30 rad/s}
    answers: {torque: 17.5889 N·m}
