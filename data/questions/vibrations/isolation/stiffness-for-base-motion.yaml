title: Spring to isolate an instrument from a vibrating base
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  mass: {from: 10, to: 60, step: 5, unit: kg}
  base_amplitude: {of: [0.1, 0.12, 0.15, 0.2, 0.25, 0.3], unit: mm}
  allowed_amplitude: {of: [0.01, 0.02, 0.025, 0.03, 0.04, 0.05], unit: mm}
  cycles_per_second: {of: [15, 20, 25, 30, 40, 50], unit: Hz}
solver: vibrations.isolation.stiffness_for_base_motion
require: [3.9 < ratio_squared < 14]
text: >
  The base shown vibrates harmonically in the vertical direction at {{ cycles_per_second }}, with an
  amplitude of {{ base_amplitude }}. An instrument of mass {{ mass }} is to be mounted on it by a spring
  with negligible damping. The steady amplitude of the instrument's absolute motion $x$ must not
  exceed {{ allowed_amplitude }}.
figure: vibrations.isolation.mass_on_moving_base
ask:
  stiffness:
    prompt: The maximum stiffness that the spring may have
    unit: kN/m
    slips:
      - value: stiffness * ratio_squared / (ratio_squared - 2)
        why: Above resonance $X/Y = 1/(r^2 - 1)$, so $r^2$ is $Y/X + 1$, not $Y/X - 1$.
      - value: stiffness * ratio_squared / (ratio_squared - 1)
        why: The 1 in $r^2 - 1$ was dropped.
      - value: stiffness / ratio_squared
        why: The quantity $1 + Y/X$ is already $r^2$, and is not to be squared again.
      - value: stiffness * ratio_squared
        why: That stiffness would put the instrument in resonance with the base.
      - value: stiffness / 4
        why: The circular frequency is $2\pi f$, not $\pi f$.
      - value: stiffness * ratio_squared / (2 * ratio_squared - 1)
        why: Both motions are given as amplitudes, so that of the base is not to be doubled.
solution: |
  With no damping, the amplitudes $X$ of the instrument and $Y$ of the base are related by $X/Y = 1/|1 - r^2|$, where $r = \omega/\omega_n$. This is less than 1 only above resonance, where the instrument
  moves in antiphase with the base and $X/Y = 1/(r^2 - 1)$. A softer spring raises $r$ and lowers $X$, so the
  stiffest spring allowed has

  $$r^2 = 1 + \frac{Y}{X} = 1 + \frac{ {{ base_amplitude|num }} }{ {{ allowed_amplitude|num }} } = {{ ratio_squared }}$$
  ---
  With $\omega = 2\pi \times {{ cycles_per_second|num }} = {{ forcing_frequency }}$ and $r^2 = m\omega^2/k$,

  $$k = \frac{m\omega^2}{r^2} = \frac{ {{ mass|si }} \times {{ forcing_frequency|si }}^2}{ {{ ratio_squared }} } = {{ stiffness|to('N/m') }} = {{ stiffness }}$$


examples:
  - source: A published solution, which gives 939.96 kN/m.
    givens: {mass: 50 kg, base_amplitude: 0.2 mm, allowed_amplitude: 0.01 mm, cycles_per_second: 100 Hz}
    answers: {stiffness: 939.96 kN/m}
