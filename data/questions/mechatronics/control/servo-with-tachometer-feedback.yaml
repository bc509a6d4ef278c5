title: Gains of a position servo with tachometer feedback
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
givens:
  inertia: {of: [0.5, 0.8, 1, 1.2, 1.5, 2], unit: kg·m^2}
  friction: {of: [0.8, 1, 1.5, 2, 2.5, 3], unit: N·m·s/rad}
  overshoot: {of: [5, 8, 10, 12, 15, 20], unit: '%'}
  peak_time: {of: [0.4, 0.5, 0.6, 0.75, 0.8], unit: s}
  ramp_rate: {of: [0.8, 1.2, 1.5, 2], unit: rad/s}
solver: mechatronics.servos.rate_feedback
let:
  decrement: -ln(overshoot)
  phase: {formula: acos(damping_ratio), unit: rad}
require: [friction < 0.45 * total_damping, bare_ratio > 0.06]
figure: mechatronics.servos.rate_feedback
text: |
  The servo in the figure turns a rotary table of inertia $J = {{ inertia }}$ against viscous friction $B = {{ friction }}$. Its amplifier and motor
  give a torque $T = K(\theta_r - \theta - K_t\,\omega)$, where $\theta_r$ is the commanded angle, $\theta$ the angle of the table and $\omega$ its speed, measured by a tachometer.

  The gain $K$ and the tachometer constant $K_t$ are set so that, after a step command from rest, the table overshoots by {{ overshoot }} and reaches that peak in {{ peak_time }}.
ask:
  damping_ratio:
    prompt: The damping ratio of the closed loop
    decimals: 3
    marks: 3
    slips: [{value: decrement / pi, why: 'That is $\zeta/\sqrt{1 - \zeta^2}$, which must still be solved for $\zeta$.'}]
  natural_frequency:
    prompt: The undamped natural frequency of the closed loop
    unit: rad/s
    decimals: 2
    follows: pi / (peak_time * sqrt(1 - damping_ratio^2))
    slips: [{value: damped_frequency, why: That is the damped frequency.}]
  gain:
    prompt: The gain $K$
    unit: N·m/rad
    decimals: 1
    follows: inertia * natural_frequency^2
  tacho_constant:
    prompt: The tachometer constant $K_t$
    unit: s
    decimals: 4
    marks: 3
    follows: (2 * damping_ratio * natural_frequency * inertia - friction) / gain
    slips:
      - value: total_damping / gain
        why: Friction already gives part of the damping.
      - value: (total_damping + friction) / gain
        why: Friction and the tachometer both add damping, so $B$ is taken from the total.
      - value: (total_damping / 2 - friction) / gain
        why: The coefficient of $s$ in the standard form is $2\zeta\omega_n$, not $\zeta\omega_n$.
  rise_time:
    prompt: The rise time, from 0 to 100% of the step,
    unit: s
    decimals: 3
    follows: peak_time * (1 - acos(damping_ratio) / pi)
  settling_time:
    prompt: The 2% settling time, taken as four time constants of the decay,
    unit: s
    decimals: 3
    follows: 4 / (damping_ratio * natural_frequency)
  ramp_error:
    prompt: The steady lag $\theta_r - \theta$ when the command advances at {{ ramp_rate }}
    unit: rad
    decimals: 4
    tolerance: 2 %
    marks: 3
    follows: ramp_rate * (friction / gain + tacho_constant)
    slips: [{value: ramp_rate * friction / gain, why: The tachometer signal adds to the lag as well.}]
  bare_overshoot:
    prompt: The overshoot after a step if the tachometer is disconnected and $K$ is unchanged
    unit: '%'
    decimals: 1
    marks: 3
    follows: exp(-pi * friction / sqrt(4 * gain * inertia - friction^2))
parts:
  - prompt: Derive the closed-loop transfer function $\theta(s)/\theta_r(s)$.
    points:
      - of:
          - {text: 'The torque of the motor equals the inertia torque plus the friction torque.', terms: [equation of motion | Newton | torque balance]}
          - {text: 'The Laplace transform gives $K/[Js^2 + (B + KK_t)s + K]$.', terms: [Laplace | Js^2]}
        each: 1.5
    answer: |
      The equation of motion is $J\ddot{\theta} + B\dot{\theta} = K(\theta_r - \theta - K_t\dot{\theta})$. From rest, its Laplace transform is
      $[Js^2 + (B + KK_t)s + K]\,\theta(s) = K\theta_r(s)$, so

      $$\frac{\theta(s)}{\theta_r(s)} = \frac{K}{Js^2 + (B + KK_t)s + K}$$
  - prompt: Determine the values of $K$ and $K_t$.
    asks: [damping_ratio, natural_frequency, gain, tacho_constant]
  - prompt: Calculate the rise time (0 to 100%), the settling time (2% criterion, four time constants), and the steady-state error for a ramp command of {{ ramp_rate }}.
    asks: [rise_time, settling_time, ramp_error]
  - prompt: What will the percentage overshoot be if the tachometer is disconnected and $K$ is unchanged?
    asks: [bare_overshoot]
solution: |
  **Closed loop.** Comparing $Js^2 + (B + KK_t)s + K$ with the standard form $s^2 + 2\zeta\omega_n s + \omega_n^2$ gives

  $$\omega_n^2 = \frac{K}{J}, \qquad 2\zeta\omega_n = \frac{B + KK_t}{J}$$

  **From the step response.** The overshoot is $M_p = e^{-\pi\zeta/\sqrt{1 - \zeta^2}}$, so $\pi\zeta/\sqrt{1 - \zeta^2} = -\ln {{ overshoot|si }} = {{ decrement }}$. Squaring and solving for $\zeta$,

  $$\zeta = \frac{ {{ decrement }} }{\sqrt{\pi^2 + {{ decrement }}^2} } = {{ damping_ratio }}$$

  The peak comes after half a damped cycle, so $\omega_d = \pi/{{ peak_time|num }} = {{ damped_frequency }}$ and

  $$\omega_n = \frac{\omega_d}{\sqrt{1 - \zeta^2}} = \frac{ {{ damped_frequency|num }} }{\sqrt{1 - {{ damping_ratio }}^2} } = {{ natural_frequency }}$$

  **Settings.**

  $$K = J\omega_n^2 = {{ inertia|num }} \times {{ natural_frequency|num }}^2 = {{ gain }}$$

  $$B + KK_t = 2\zeta\omega_n J = 2 \times {{ damping_ratio }} \times {{ natural_frequency|num }} \times {{ inertia|num }} = {{ total_damping }}$$

  $$K_t = \frac{ {{ total_damping|num }} - {{ friction|num }} }{ {{ gain|num }} } = {{ tacho_constant }}$$
  ---
  **Rise time.** The response first reaches its final value when $\omega_dt = \pi - \cos^{-1}\zeta$, with the angle in radians:

  $$t_r = \frac{\pi - \cos^{-1}\zeta}{\omega_d} = \frac{\pi - {{ phase|num }} }{ {{ damped_frequency|num }} } = {{ rise_time }}$$

  **Settling time.** The envelope $e^{-\zeta\omega_nt}$ falls to about 2% in four time constants:

  $$t_s = \frac{4}{\zeta\omega_n} = \frac{4}{ {{ damping_ratio }} \times {{ natural_frequency|num }} } = {{ settling_time }}$$

  **Ramp.** At a steady speed the torque only overcomes friction, so $K(e - K_t\,\omega) = B\omega$ and the lag is

  $$e = \frac{(B + KK_t)\,\omega}{K} = \frac{ {{ total_damping|num }} \times {{ ramp_rate|num }} }{ {{ gain|num }} } = {{ ramp_error }}$$
  ---
  **Without the tachometer** $\omega_n$ is unchanged, and only friction damps the table:

  $$\zeta = \frac{B}{2J\omega_n} = \frac{ {{ friction|num }} }{2 \times {{ inertia|num }} \times {{ natural_frequency|num }} } = {{ bare_ratio }}$$

  $$M_p = \exp\left(-\frac{\pi \times {{ bare_ratio }} }{\sqrt{1 - {{ bare_ratio }}^2} }\right) = {{ bare_overshoot }}$$
examples:
  - source: The settings found by search on a step response simulated with scipy.
    givens: {inertia: 1 kg·m^2, friction: 1 N·m·s/rad, overshoot: 20 %, peak_time: 0.8 s,
      ramp_rate: 1.5 rad/s}
    answers: {damping_ratio: 0.45595, natural_frequency: 4.4123 rad/s, gain: 19.469 N·m/rad,
      tacho_constant: 0.15531 s, rise_time: 0.52056 s, settling_time: 1.9883 s, ramp_error: 0.31001 rad,
      bare_overshoot: 69.886 %}
