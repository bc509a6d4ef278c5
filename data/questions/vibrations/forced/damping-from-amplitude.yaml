title: Damping coefficient from a measured amplitude
exams: [gate, ese]
difficulty: medium
level: insight
family: resonant-amplitude
givens:
  mass: {of: [4, 5, 8, 10, 12, 15, 20], unit: kg}
  forcing_frequency: {of: [10, 15, 20, 25, 30, 40], unit: rad/s}
  stiffness: {formula: mass * forcing_frequency^2, unit: N/m}
  force: {from: 10, to: 80, step: 5, unit: N}
  amplitude: {of: [10, 12, 15, 20, 25, 30, 40], unit: mm}
solver: vibrations.forced.damping_from_amplitude
require: [0.02 < damping / critical_damping < 0.3]
text: >
  A shaker applies a sinusoidal force of amplitude {{ force }}, at {{ forcing_frequency }}, to a mass
  of {{ mass }}. The mass is held by a spring of stiffness {{ stiffness }} and a viscous damper in
  parallel. The steady-state amplitude is {{ amplitude }}.
ask:
  damping:
    prompt: The damping coefficient
    unit: N·s/m
    slips:
      - value: critical_damping
        why: That is the critical damping coefficient, $2m\omega_n$.
      - value: damping / 2
        why: The damping ratio must be multiplied by $2\sqrt{km}$, not by $\sqrt{km}$.
      - value: 2 * damping
        why: The magnification at resonance is $1/(2\zeta)$, not $1/\zeta$.
      - value: damping / (2 * pi)
        why: The frequency is already in rad/s, and is not to be multiplied by $2\pi$.
solution: |
  The natural frequency is

  $$\omega_n = \sqrt{\frac{k}{m}} = \sqrt{\frac{ {{ stiffness|si }} }{ {{ mass|si }} }} = {{ natural_frequency }}$$
  ---
  The forcing frequency is also {{ natural_frequency }}, so the system is at resonance.
  The spring and inertia forces therefore cancel, and the damper
  alone balances the applied force: $F_0 = c\omega X$.

  $$c = \frac{F_0}{\omega X} = \frac{ {{ force|si }} }{ {{ forcing_frequency|si }} \times {{ amplitude|si }} } = {{ damping }}$$
examples:
  - source: A published solution, which gives 10 N·s/m.
    givens: {mass: 10 kg, stiffness: 6250 N/m, force: 10 N, forcing_frequency: 25 rad/s, amplitude: 40 mm}
    answers: {damping: 10 N·s/m}
