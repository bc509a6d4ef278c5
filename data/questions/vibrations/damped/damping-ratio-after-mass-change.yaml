title: Damping ratio after a change of mass
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  natural_frequency: {from: 30, to: 100, step: 5, unit: rad/s}
  mass_ratio: {of: [1.5, 2, 2.25, 3, 4]}
  damped_frequency: {from: 12, to: 64, step: 2, unit: rad/s}
solver: vibrations.damped.ratio_after_mass_change
require: [0.35 < damping_ratio < 0.85]
text: >
  A block on a spring vibrates freely, with no damping, at {{ natural_frequency }}. It is replaced by a
  block {% if mass_ratio == 2 %}twice{% else %}{{ mass_ratio }} times{% endif %} as heavy, and a viscous damper is fitted in parallel with the same spring. The
  free vibration now has a frequency of {{ damped_frequency }}.
ask:
  new_natural_frequency:
    prompt: The undamped natural frequency of the new system
    unit: rad/s
    decimals: 1
    options_between: [damped_frequency, natural_frequency]
    marks: 1
  damping_ratio:
    prompt: The damping ratio of the new system
    decimals: 3
    within: [0, 1]
    follows: sqrt(1 - (damped_frequency / new_natural_frequency)^2)
    slips:
      - with: {mass_ratio: 1}
        why: The heavier block lowers the undamped natural frequency, so the old one no longer applies.
      - value: damped_frequency / new_natural_frequency
        why: That ratio of frequencies is $\sqrt{1 - \zeta^2}$, not $\zeta$.
      - value: damping_ratio^2
        why: That is $\zeta^2$; its square root is still to be taken.
      - value: sqrt(1 - damped_frequency / new_natural_frequency)
        why: The ratio of the frequencies must be squared before it is taken from 1.
parts:
  - Determine the undamped natural frequency and the damping ratio of the new system.
solution: |
  The spring is unchanged, so $\omega_n = \sqrt{k/m}$ varies inversely as the square root of the mass:

  $$\omega_n = \frac{\omega_{n1}}{\sqrt{m_2/m_1}} = \frac{ {{ natural_frequency|num }} }{\sqrt{ {{ mass_ratio }} }} = {{ new_natural_frequency }}$$
  ---
  The damped frequency is $\omega_d = \omega_n\sqrt{1 - \zeta^2}$, which gives

  $$\zeta = \sqrt{1 - \left(\frac{\omega_d}{\omega_n}\right)^2} = \sqrt{1 - \left(\frac{ {{ damped_frequency|num }} }{ {{ new_natural_frequency|num }} }\right)^2} = {{ damping_ratio }}$$
examples:
  - source: A published solution, which gives 25 rad/s and 0.6.
    givens: {natural_frequency: 50 rad/s, mass_ratio: 4, damped_frequency: 20 rad/s}
    answers: {new_natural_frequency: 25 rad/s, damping_ratio: 0.6}
