title: Least starting speed of a centrifugal pump
exams: [ese, rpsc]
difficulty: medium
level: multi-step
givens:
  outer: {from: 300, to: 600, step: 50, unit: mm}
  share: {of: [0.4, 0.5, 0.6]}
  inner: {formula: share * outer, step: 10, unit: mm}
  head: {from: 10, to: 40, step: 2, unit: m}
let:
  omega: {formula: sqrt(8 * g * head / (outer^2 - inner^2)), unit: rad/s}
  speed: {formula: omega, unit: rpm}
text: |
  The impeller of a primed centrifugal pump has inner and outer diameters of {{ inner }} and {{ outer }}. The pump must
  deliver against a head of {{ head }}. Before delivery starts, the water in the impeller rotates with it as a solid body.
  Take $g = 9.81\ \mathrm{m/s^2}$.
ask:
  speed:
    prompt: The minimum speed at which delivery starts
    unit: rpm
    decimals: 0
    slips:
      - with: {inner: 0 mm}
        why: This uses $u_2^2/2g$ alone; the head is developed only between the inner and outer radii.
      - value: speed / 2
        why: The vane speed is $\omega$ times the radius, not the diameter.
      - value: sqrt(8 * g * head) / (outer - inner)
        why: This uses $(u_2 - u_1)^2$; the centrifugal head needs $u_2^2 - u_1^2$.
      - value: speed / sqrt(2)
        why: The centrifugal head is $(u_2^2 - u_1^2)/2g$, with the factor 2.
      - value: speed * 2
        why: This halves the diameters twice; the vane speed is $\omega D/2$.
      - value: sqrt(8 * g * head) / inner
        why: The head comes from the difference between the outer and inner radii, not from the inner one alone.
solution: |
  Delivery starts when the centrifugal head of the forced vortex, $(u_2^2 - u_1^2)/2g$, equals the required head $H$. With the vane speed $u = \omega D/2$,

  $$\omega = \sqrt{\frac{8gH}{D_2^2 - D_1^2}} = \sqrt{\frac{8 \times 9.81 \times {{ head|si }} }{ {{ outer|si }}^2 - {{ inner|si }}^2}} = {{ omega }}$$
  ---
  $$N = \frac{60\omega}{2\pi} = \frac{60 \times {{ omega|si }} }{2\pi} = {{ speed }}$$
examples:
  - source: The radial pressure gradient integrated across the impeller, and the speed by brentq.
    givens: {outer: 500 mm, share: 0.4, inner: 200 mm, head: 20 m}
    answers: {speed: 825.574 rpm}
