title: Steady amplitude under a harmonic force
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: harmonic-response
givens:
  mass: {of: [5, 8, 10, 16, 20, 25], unit: kg}
  stiffness: {of: [4000, 5000, 6400, 8000, 10000, 12500], unit: N/m}
  damping_ratio: {from: 0.1, to: 0.35, step: 0.05}
  force: {from: 40, to: 150, step: 10, unit: N}
  forcing_frequency: {from: 10, to: 50, step: 5, unit: rad/s}
solver: vibrations.forced.response_from_damping_ratio
require:
  - 0.6 < frequency_ratio < 0.9 or 1.1 < frequency_ratio < 1.6
  - abs(magnification - 1) > 0.06
  - amplitude < 60 mm
text: >
  A force $F = {{ force|si }}\sin {{ forcing_frequency|si }}t$, in newtons with $t$ in seconds, acts on a
  block of mass {{ mass }}. The block is attached to a spring of stiffness {{ stiffness }} and to a
  viscous damper that gives a damping ratio of {{ damping_ratio }}.
ask:
  amplitude:
    prompt: The steady-state amplitude of the block
    unit: mm
    slips:
      - value: static_deflection
        why: That is the static deflection, which must be multiplied by the magnification factor.
      - with: {damping_ratio: 0}
        why: The damping term $2\zeta r$ was left out.
      - value: static_deflection / hypot(1 - 1 / frequency_ratio^2, 2 * damping_ratio / frequency_ratio)
        why: The frequency ratio is the forcing frequency over the natural frequency, not the reverse.
      - value: static_deflection / sqrt(abs(elastic_term) + damping_term^2)
        why: The term $1 - r^2$ must be squared under the root.
      - value: static_deflection / (2 * damping_ratio)
        why: The magnification is $1/(2\zeta)$ only at resonance.
solution: |
  Comparing with $F = F_0\sin\omega t$ gives $F_0 = {{ force }}$ and $\omega = {{ forcing_frequency }}$. The natural frequency, the frequency ratio and the static deflection are

  $$\omega_n = \sqrt{\frac{k}{m}} = \sqrt{\frac{ {{ stiffness|si }} }{ {{ mass|si }} }} = {{ natural_frequency }}, \qquad r = \frac{\omega}{\omega_n} = \frac{ {{ forcing_frequency|si }} }{ {{ natural_frequency|si }} } = {{ frequency_ratio }}$$

  $$\frac{F_0}{k} = \frac{ {{ force|si }} }{ {{ stiffness|si }} } = {{ static_deflection|to('m') }} = {{ static_deflection }}$$
  ---
  The steady amplitude is the static deflection times the magnification factor.
  With $1 - r^2 = {{ elastic_term }}$ and $2\zeta r = 2 \times {{ damping_ratio }} \times {{ frequency_ratio }} = {{ damping_term }}$,

  $$X = \frac{F_0/k}{\sqrt{(1 - r^2)^2 + (2\zeta r)^2}} = \frac{ {{ static_deflection|num }} }{\sqrt{ {{ elastic_term }}^2 + {{ damping_term }}^2}} = {{ amplitude }}$$
examples:
  - source: The equation of motion integrated to its steady state with scipy's solve_ivp.
    givens: {mass: 10 kg, stiffness: 4000 N/m, damping_ratio: 0.2, force: 100 N, forcing_frequency: 15 rad/s}
    answers: {amplitude: 47.127 mm}
