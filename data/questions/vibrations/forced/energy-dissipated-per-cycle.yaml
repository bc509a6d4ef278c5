title: Energy dissipated in a cycle of forced vibration
exams: [gate, ese]
difficulty: medium
level: multi-step
family: harmonic-response
givens:
  mass: {from: 5, to: 20, step: 5, unit: kg}
  stiffness: {from: 6, to: 16, step: 2, unit: kN/m}
  damping: {from: 100, to: 250, step: 50, unit: N·s/m}
  force: {from: 100, to: 300, step: 50, unit: N}
  rate: {from: 15, to: 40, step: 5, unit: rad/s}
let:
  amplitude: {formula: 'force / hypot(stiffness - mass * rate^2, damping * rate)', unit: mm}
  energy: pi * damping * rate * amplitude^2
require: [energy > 1 J]
text: >
  A mass of {{ mass }} on a spring of stiffness {{ stiffness }} has a viscous damper of coefficient {{ damping }}. It
  vibrates steadily under a harmonic force of amplitude {{ force }} at {{ rate }}.
ask:
  energy:
    prompt: The energy dissipated in one cycle
    unit: J
    decimals: 2
    slips:
      - {value: 2 * energy, why: 'This uses the peak power $c\omega^2X^2$ for the whole cycle; the mean power is half of it.'}
      - {value: energy / pi, why: 'This is $c\omega X^2$, without the factor $\pi$ in the area of the elliptical force–displacement loop.'}
      - {value: pi * force * amplitude, why: 'This is $\pi F_0X$, which holds only at resonance, where the force is in phase with the velocity.'}
      - {value: pi * damping * rate * (force / stiffness)^2, why: That uses the static deflection as the amplitude.}
      - {value: 4 * energy / pi, why: 'This multiplies the peak damping force $c\omega X$ by the travel $4X$; the force varies over the stroke.'}
solution: |
  The steady-state amplitude is

  $$X = \frac{F_0}{\sqrt{(k - m\omega^2)^2 + (c\omega)^2}} = \frac{ {{ force|num }} }{\sqrt{({{ stiffness|si }} - {{ mass|num }} \times {{ rate|num }}^2)^2 + ({{ damping|num }} \times {{ rate|num }})^2}}\ \text{m} = {{ amplitude }}$$

  The damping force plotted against displacement is an ellipse with semi-axes $c\omega X$ and $X$. Its area is the energy dissipated in a cycle:

  $$\Delta E = \pi c\omega X^2 = \pi \times {{ damping|num }} \times {{ rate|num }} \times {{ amplitude|si }}^2 = {{ energy }}$$
examples:
  - source: The work of the exciting force, integrated over a cycle of the complex response.
    givens: {mass: 20 kg, stiffness: 14 kN/m, damping: 150 N·s/m, force: 150 N, rate: 30 rad/s}
    answers: {energy: 8.7748 J}
