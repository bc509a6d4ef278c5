title: Inertia of a connecting rod from its swing
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  mass: {from: 2, to: 6, step: 0.5, unit: kg}
  arm: {from: 180, to: 260, step: 20, unit: mm}
  time: {from: 54, to: 66, step: 1, unit: s}
let:
  period: {formula: time / 50, unit: s}
  about_pivot: {formula: mass * g * arm * (period / (2 * pi))^2, unit: kg·m^2}
  inertia: about_pivot - mass * arm^2
require: [inertia > 0.3 * mass * arm^2, inertia < 0.6 * mass * arm^2]
text: >
  A connecting rod of mass {{ mass }} swings on a knife edge {{ arm }} above its centre of mass. It makes 50 small
  oscillations in {{ time }}. Take $g = 9.81$ m/s².
ask:
  inertia:
    prompt: The mass moment of inertia of the rod about the axis through its centre of mass, parallel to the knife edge,
    unit: kg·m^2
    decimals: 4
    slips:
      - {value: about_pivot, why: That is the inertia about the knife edge.}
      - {value: about_pivot + mass * arm^2, why: 'This adds $mh^2$; by the parallel-axis theorem it is subtracted on moving to the centre of mass.'}
      - {value: mass * arm^2, why: 'This is $mh^2$, which treats the rod as a particle at its centre of mass.'}
      - {value: inertia^2 / (mass * arm^2), why: 'This takes the distance from the centre of mass to the centre of percussion, $k^2/h$, as the radius of gyration $k$.'}
solution: |
  The period is $T = {{ time|num }}/50 = {{ period }}$. The rod is a compound pendulum, with $T = 2\pi\sqrt{I_O/(mgh)}$, where $h$ is the
  distance from the knife edge O to the centre of mass G. Hence

  $$I_O = \frac{mghT^2}{4\pi^2} = \frac{ {{ mass|num }} \times 9.81 \times {{ arm|si }} \times {{ period|num }}^2}{4\pi^2} = {{ about_pivot }}$$

  By the parallel-axis theorem,

  $$I_G = I_O - mh^2 = {{ about_pivot|num }} - {{ mass|num }} \times {{ arm|si }}^2 = {{ inertia }}$$
examples:
  - source: Root finding on the period of a numerically integrated small swing.
    givens: {mass: 5.5 kg, arm: 240 mm, time: 59 s}
    answers: {inertia: 0.13992 kg·m^2}
