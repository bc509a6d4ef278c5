title: Forced response from a free-vibration test
exams: [gate, ese, rpsc]
difficulty: hard
level: multi-step
family: [log-decrement, harmonic-response]
givens:
  mass: {of: [1, 2, 4, 5, 8, 10], unit: kg}
  stiffness: {of: [800, 1000, 1600, 2000, 2500, 3200, 4000], unit: N/m}
  peak_ratio: {of: [1.8, 2, 2.5, 3, 3.5, 4]}
  static_deflection: {from: 2, to: 8, step: 1, unit: mm}
  forcing_frequency: {from: 10, to: 50, step: 2, unit: rad/s}
solver: vibrations.damped.decay_and_forced_response
require:
  - 0.65 < frequency_ratio < 0.88 or 1.12 < frequency_ratio < 1.6
text: >
  An instrument of mass {{ mass }} is bolted to a viscously damped mounting of stiffness {{ stiffness }}.
  In a record of its free vibration, the ratio of each positive peak to the next
  is {{ peak_ratio }}. In service a harmonic force acts on it at {{ forcing_frequency }}. A static force
  equal to the amplitude of this force would deflect the mounting by {{ static_deflection }}. Do not
  assume that the damping is small.
ask:
  log_decrement: {prompt: The logarithmic decrement, decimals: 3, marks: 2}
  damping_ratio:
    prompt: The damping ratio
    decimals: 4
    marks: 3
    follows: log_decrement / sqrt(4 * pi^2 + log_decrement^2)
  damping_coefficient:
    prompt: The damping coefficient of the mounting
    unit: N·s/m
    marks: 3
    follows: 2 * damping_ratio * sqrt(stiffness * mass)
  amplitude:
    prompt: The steady-state amplitude in service
    unit: mm
    decimals: 2
    marks: 4
    follows: static_deflection / hypot(1 - mass * forcing_frequency^2 / stiffness, 2 * damping_ratio * forcing_frequency * sqrt(mass / stiffness))
    slips:
      - value: static_deflection / abs(elastic_term)
        why: That leaves out the damping, which the free-vibration record shows to be present.
      - value: static_deflection / hypot(1 - 1 / frequency_ratio^2, 2 * damping_ratio / frequency_ratio)
        why: The frequency ratio is the forcing frequency over the natural frequency, not the reverse.
      - value: static_deflection / (2 * damping_ratio)
        why: The magnification is $1/(2\zeta)$ only at resonance.
      - value: static_deflection / (abs(elastic_term) + damping_term)
        why: The terms $1 - r^2$ and $2\zeta r$ are at right angles, so it is their squares that add.
      - value: static_deflection
        why: That is the static deflection, which must be multiplied by the magnification factor.
  phase_lag:
    prompt: The angle, between 0° and 180°, by which the steady motion lags the force
    unit: degree
    decimals: 1
    within: [0, 180]
    marks: 3
    follows: atan2(2 * damping_ratio * forcing_frequency * sqrt(mass / stiffness), 1 - mass * forcing_frequency^2 / stiffness)
parts:
  - prompt: Derive the relation between the logarithmic decrement and the damping ratio.
    points:
      - of:
          - text: The free motion is $x = Xe^{-\zeta\omega_n t}\sin(\omega_d t + \psi)$.
            terms: [exponential | exponentially | exp]
          - text: Successive peaks are one damped period apart, so $\delta = \zeta\omega_n T_d$.
            terms: [period]
          - text: With $\omega_d = \omega_n\sqrt{1 - \zeta^2}$, $\delta = 2\pi\zeta/\sqrt{1 - \zeta^2}$.
            terms: [pi | π | 2π | 2πζ]
    answer: |
      With a damping ratio $\zeta < 1$, the free motion decays exponentially:

      $$x = Xe^{-\zeta\omega_n t}\sin(\omega_d t + \psi), \qquad \omega_d = \omega_n\sqrt{1 - \zeta^2}$$

      Successive positive peaks $x_1$ and $x_2$ are one period $T_d = 2\pi/\omega_d$ apart, so the sine has the same value at both:

      $$\frac{x_1}{x_2} = \frac{e^{-\zeta\omega_n t}}{e^{-\zeta\omega_n(t + T_d)}} = e^{\zeta\omega_n T_d}$$

      The logarithmic decrement is the natural logarithm of this ratio, $\zeta\omega_n T_d$. Hence $\delta = 2\pi\zeta/\sqrt{1 - \zeta^2}$.
  - prompt: Calculate the damping ratio and the damping coefficient of the mounting.
    asks: [log_decrement, damping_ratio, damping_coefficient]
  - prompt: Determine the steady-state amplitude in service and the angle by which the motion lags the force.
    asks: [amplitude, phase_lag]
solution: |
  The logarithmic decrement follows from the ratio of successive peaks:

  $$\delta = \ln\frac{x_1}{x_2} = \ln {{ peak_ratio }} = {{ log_decrement }}$$
  ---
  Since $\delta = 2\pi\zeta/\sqrt{1 - \zeta^2}$, the damping ratio is

  $$\zeta = \frac{\delta}{\sqrt{4\pi^2 + \delta^2}} = \frac{ {{ log_decrement }} }{\sqrt{4\pi^2 + {{ log_decrement }}^2}} = {{ damping_ratio }}$$
  ---
  The critical damping coefficient is $2\sqrt{km}$, so

  $$c = 2\zeta\sqrt{km} = 2 \times {{ damping_ratio }} \times \sqrt{ {{ stiffness|si }} \times {{ mass|si }} } = {{ damping_coefficient }}$$
  ---
  The natural frequency is $\omega_n = \sqrt{k/m} = \sqrt{ {{ stiffness|si }}/{{ mass|si }} } = {{ natural_frequency }}$, and the frequency ratio is
  $r = \omega/\omega_n = {{ forcing_frequency|si }}/{{ natural_frequency|si }} = {{ frequency_ratio }}$.
  So $1 - r^2 = {{ elastic_term }}$ and $2\zeta r = 2 \times {{ damping_ratio }} \times {{ frequency_ratio }} = {{ damping_term }}$.
  ---
  The steady amplitude is the static deflection times the magnification factor:

  $$X = \frac{X_{st}}{\sqrt{(1 - r^2)^2 + (2\zeta r)^2}} = \frac{ {{ static_deflection|num }} }{\sqrt{ {{ elastic_term }}^2 + {{ damping_term }}^2}} = {{ amplitude }}$$
  ---
  The motion lags the force by $\phi$, where

  $$\tan\phi = \frac{2\zeta r}{1 - r^2} = \frac{ {{ damping_term }} }{ {{ elastic_term }} }$$

  {% if frequency_ratio > 1 %}Above resonance the lag lies between 90° and 180°{% else %}Below resonance the lag is less than 90°{% endif %},
  so $\phi = {{ phase_lag }}$.
examples:
  - source: >-
      A published solution, which gives 0.693, 0.109, 2.19 N·s/m and 1 mm; here worked again without rounding.
    givens: {mass: 1 kg, stiffness: 100 N/m, peak_ratio: 2, static_deflection: 3 mm, forcing_frequency: 20 rad/s}
    answers: {log_decrement: 0.69315, damping_ratio: 0.10965, damping_coefficient: 2.1931 N·s/m,
      amplitude: 0.98948 mm, phase_lag: 171.68 degree}
