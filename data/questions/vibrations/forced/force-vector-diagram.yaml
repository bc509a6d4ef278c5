title: Choosing the force polygon of a forced vibration
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  mass: {of: [2, 4, 5], unit: kg}
  natural: {of: [20, 30, 40], unit: rad/s}
  ratio: {of: [0.7, 1, 1.2]}
  stiffness: {formula: mass * natural^2, unit: N/m}
  rate: {formula: ratio * natural, unit: rad/s}
text: >
  A viscously damped mass of {{ mass }} on a spring of stiffness {{ stiffness }} vibrates steadily with amplitude $X$
  under a force $F_0\sin \omega t$, with $\omega = {{ rate }}$.
pools:
  - prompt: Which one of the following is its polygon of spring, damping, inertia and exciting forces?
    figure: vibrations.systems.force_polygon_option
    right:
      - {variant: below, when: ratio < 0.9}
      - {variant: resonance, when: abs(ratio - 1) < 0.1}
      - {variant: above, when: ratio > 1.1}
    wrong:
      - {variant: below, why: The spring force exceeds the inertia force only below the natural frequency., when: ratio > 0.9}
      - {variant: resonance, why: The spring and inertia forces cancel only at the natural frequency., when: abs(ratio - 1) > 0.1}
      - {variant: above, why: The inertia force exceeds the spring force only above the natural frequency., when: ratio < 1.1}
      - {variant: adding, why: The inertia force is always opposite to the spring force.}
solution: |
  The inertia force $m\omega^2X$ opposes the spring force $kX$, and the damping force is perpendicular to both. Here
  $\omega_n = \sqrt{k/m} = \sqrt{ {{ stiffness|num }}/{{ mass|num }} } = {{ natural }}$, so $\omega/\omega_n = {{ rate|num }}/{{ natural|num }} = {{ ratio }}$.
  The ratio of the inertia force to the spring force is $m\omega^2/k = (\omega/\omega_n)^2$, so in the correct polygon the inertia force is
  {% if ratio > 1.1 %}longer than the spring force{% elif ratio < 0.9 %}shorter than the spring force{% else %}equal to the spring force, and the exciting force balances the damping force alone{% endif %}.
