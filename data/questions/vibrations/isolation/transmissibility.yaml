title: Transmissibility of damped mounts
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: transmissibility
givens:
  mass: {from: 100, to: 400, step: 50, unit: kg}
  stiffness: {from: 100, to: 800, step: 50, unit: kN/m}
  damping_ratio: {from: 0.1, to: 0.3, step: 0.05}
  speed: {of: [720, 900, 960, 1200, 1440, 1500, 1800], unit: rpm}
solver: vibrations.isolation.force_transmissibility
require: [2 < frequency_ratio < 7]
text: >
  A pump set of mass {{ mass }} runs at {{ speed }}, and its unbalance produces a vertical harmonic
  force at the running frequency. Its mounts have a total stiffness of {{ stiffness }} and give a
  viscous damping ratio of {{ damping_ratio }}.
ask:
  transmissibility:
    prompt: The ratio of the amplitude of the force on the foundation to that of the exciting force
    within: [0, 1]
    slips:
      - value: transmissibility / hypot(1, damping_term)
        why: That counts only the force in the springs; the dampers pass force to the foundation too.
      - with: {damping_ratio: damping_ratio / 2}
        why: The damping term is $2\zeta r$, not $\zeta r$.
      - with: {speed: speed * 60 / (2 * pi)}
        why: The speed must be converted from rpm to rad/s before it is compared with $\sqrt{k/m}$.
      - value: 1 - transmissibility
        why: This is $1 - T_r$, the isolation efficiency, and not the fraction transmitted.
      - value: hypot(1, damping_term) / hypot(1 - frequency_ratio, damping_term)
        why: The denominator contains $1 - r^2$, not $1 - r$.
      - value: (1 + damping_term) / hypot(1 - frequency_ratio^2, damping_term)
        why: The spring and damper forces are 90° apart, so it is their squares that add.
solution: |
  The natural frequency of the mounted set and the forcing frequency are

  $$\omega_n = \sqrt{\frac{k}{m}} = \sqrt{\frac{ {{ stiffness|si }} }{ {{ mass|si }} }} = {{ natural_frequency }}, \qquad \omega = \frac{2\pi \times {{ speed|num }} }{60} = {{ speed|to('rad/s') }}$$

  The frequency ratio is $r = \omega/\omega_n = {{ speed|si }}/{{ natural_frequency|si }} = {{ frequency_ratio }}$ and
  $2\zeta r = 2 \times {{ damping_ratio }} \times {{ frequency_ratio }} = {{ damping_term }}$.
  ---
  The foundation takes the forces of both the springs and the dampers:

  $$T_r = \sqrt{\frac{1 + (2\zeta r)^2}{(1 - r^2)^2 + (2\zeta r)^2}} = \sqrt{\frac{1 + {{ damping_term }}^2}{(1 - {{ frequency_ratio }}^2)^2 + {{ damping_term }}^2}} = {{ transmissibility }}$$
examples:
  - source: A published solution, which gives 0.0162.
    givens: {mass: 250 kg, stiffness: 100 kN/m, damping_ratio: 0.15, speed: 3600 rpm}
    answers: {transmissibility: 0.016206}
