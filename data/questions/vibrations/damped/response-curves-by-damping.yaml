title: Choosing the free response from the constants
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
givens:
  mass: {of: [2, 4, 5, 10], unit: kg}
  rate: {of: [10, 20, 30], unit: rad/s}
  ratio: {of: [0.15, 0.2, 2, 2.5]}
  stiffness: {formula: mass * rate^2, unit: N/m}
  damping: {formula: 2 * ratio * mass * rate, unit: N·s/m}
let:
  critical: {formula: 2 * sqrt(stiffness * mass), unit: N·s/m}
text: >
  A mass of {{ mass }} is held by a spring of stiffness {{ stiffness }} and a viscous damper of coefficient
  {{ damping }}. It is displaced and released from rest.
pools:
  - prompt: Which one of the following shows the form of its motion?
    figure: vibrations.systems.response_option
    right:
      - {variant: underdamped, when: ratio < 1}
      - {variant: overdamped, when: ratio > 1}
    wrong:
      - {variant: underdamped, why: 'The damping exceeds the critical value, so there is no oscillation.', when: ratio > 1}
      - {variant: overdamped, why: 'The damping is below the critical value, so the mass oscillates.', when: ratio < 1}
      - {variant: undamped, why: 'The damper removes energy, so the amplitude cannot stay constant.'}
      - {variant: growing, why: A growing amplitude needs negative damping.}
      - {variant: dry, why: A damped oscillation with a straight envelope belongs to dry friction., when: ratio > 1}
solution: |
  The form of the motion depends on the damping ratio. The critical damping coefficient is
  $c_c = 2\sqrt{km} = 2\sqrt{ {{ stiffness|num }} \times {{ mass|num }} } = {{ critical }}$, so
  $\zeta = c/c_c = {{ damping|num }}/{{ critical|num }} = {{ ratio }}$.
  {% if ratio > 1 %}This exceeds 1, so the system is overdamped, and the mass returns slowly without oscillating{% else %}This is less than 1, so the system is underdamped, and the mass oscillates
  within an exponentially decaying envelope{% endif %}.
