title: Damping coefficient from the decay over several cycles
exams: [rpsc, gate, ese]
difficulty: medium
level: multi-step
family: log-decrement
givens:
  mass: {from: 2, to: 12, step: 0.5, unit: kg}
  stiffness: {from: 2, to: 12, step: 1, unit: N/mm}
  cycles: {of: [3, 4, 5, 6], exact: true}
  amplitude_fraction: {of: [0.1, 0.15, 0.2, 0.25, 0.3, 0.4]}
solver: vibrations.damped.coefficient_from_decay
text: >
  A body of mass {{ mass }} hangs from a spring of stiffness {{ stiffness }}, with a viscous dashpot in parallel.
  The body is displaced and released. After {{ cycles }}
  complete oscillations its amplitude is {{ amplitude_fraction }} of the initial value.
ask:
  natural_frequency: {prompt: The undamped natural frequency, unit: rad/s, decimals: 1, marks: 1}
  log_decrement: {prompt: The logarithmic decrement, decimals: 3, marks: 2}
  damping_ratio:
    prompt: The damping ratio
    decimals: 4
    marks: 1.5
    follows: log_decrement / sqrt(4 * pi^2 + log_decrement^2)
  damping:
    prompt: The damping coefficient of the dashpot
    unit: N·s/m
    marks: 1.5
    follows: 2 * damping_ratio * mass * natural_frequency
    slips:
      - with: {cycles: 1}
        why: The decrement is for one cycle, so the logarithm must be divided by the number of cycles.
      - with: {cycles: cycles - 1}
        why: This divides the logarithm by $n - 1$; the count given is of complete cycles, not of peaks.
      - with: {amplitude_fraction: 1 - amplitude_fraction}
        why: The fraction given is the amplitude that is left, not the amplitude that is lost.
      - value: damping / 2
        why: The critical damping coefficient is $2m\omega_n$, not $m\omega_n$.
      - with: {amplitude_fraction: exp(log10(amplitude_fraction))}
        why: The decrement is a natural logarithm, not one to base 10.
      - value: 2 * damping
        why: The damping ratio is close to $\delta/(2\pi)$, not $\delta/\pi$.
parts:
  - prompt: Define the logarithmic decrement, and derive its relation to the damping ratio.
    points:
      - of:
          - text: It is the natural logarithm of the ratio of two successive amplitudes on the same side.
            terms: [successive | consecutive]
          - text: An underdamped free vibration is $x = Xe^{-\zeta\omega_n t}\sin(\omega_d t + \phi)$, which decays exponentially.
            terms: [exponential | exponentially]
          - text: The peaks are one damped period apart, so their ratio is $e^{\zeta\omega_n T_d}$.
            terms: [period]
          - text: Substituting $T_d = 2\pi/(\omega_n\sqrt{1 - \zeta^2})$ gives $\delta = 2\pi\zeta/\sqrt{1 - \zeta^2}$.
            terms: [damped frequency | damped natural frequency | substituting]
    answer: |
      The logarithmic decrement $\delta$ is the natural logarithm of the ratio of two successive amplitudes on the same side of the
      mean position. With a damping ratio $\zeta < 1$, the free vibration decays exponentially:

      $$x = Xe^{-\zeta\omega_n t}\sin(\omega_d t + \phi)$$

      Successive peaks are one period $T_d = 2\pi/\omega_d$ apart, so the sine has the same value at both, and

      $$\frac{x_1}{x_2} = \frac{e^{-\zeta\omega_n t}}{e^{-\zeta\omega_n (t + T_d)}} = e^{\zeta\omega_n T_d}$$

      Taking logarithms, and substituting the damped frequency $\omega_d = \omega_n\sqrt{1 - \zeta^2}$,

      $$\delta = \zeta\omega_n\,\frac{2\pi}{\omega_d} = \frac{2\pi\zeta}{\sqrt{1 - \zeta^2}}$$
  - prompt: Calculate the undamped natural frequency and the logarithmic decrement.
    asks: [natural_frequency, log_decrement]
  - prompt: Determine the damping ratio and the damping coefficient of the dashpot.
    asks: [damping_ratio, damping]
solution: |
  With $k = {{ stiffness|to('N/m') }}$, the undamped natural frequency is

  $$\omega_n = \sqrt{\frac{k}{m}} = \sqrt{\frac{ {{ stiffness|si }} }{ {{ mass|si }} }} = {{ natural_frequency }}$$
  ---
  The amplitude falls by the same factor in every cycle, so the logarithmic decrement is

  $$\delta = \frac{1}{n}\ln\frac{x_0}{x_n} = \frac{1}{ {{ cycles }} }\ln\frac{1}{ {{ amplitude_fraction }} } = {{ log_decrement }}$$
  ---
  Since $\delta = 2\pi\zeta/\sqrt{1 - \zeta^2}$, the damping ratio is

  $$\zeta = \frac{\delta}{\sqrt{4\pi^2 + \delta^2}} = \frac{ {{ log_decrement }} }{\sqrt{4\pi^2 + {{ log_decrement }}^2}} = {{ damping_ratio }}$$
  ---
  The critical damping coefficient is $2m\omega_n$, and hence

  $$c = 2\zeta m\omega_n = 2 \times {{ damping_ratio }} \times {{ mass|si }} \times {{ natural_frequency|si }} = {{ damping }}$$
examples:
  - source: >-
      A published solution, which gives 34.64 rad/s, 0.2776 and 7.65 N·s/m; here worked again without rounding.
    givens: {mass: 2.5 kg, stiffness: 3 N/mm, cycles: 5, amplitude_fraction: 0.25}
    answers: {natural_frequency: 34.641 rad/s, log_decrement: 0.27726, damping_ratio: 0.044084,
      damping: 7.6356 N·s/m}
