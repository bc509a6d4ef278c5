title: Derivation of the peak time and overshoot
exams: [ese]
difficulty: medium
level: multi-step
text: |
  For the underdamped system $\omega_n^2/(s^2 + 2\zeta\omega_n s + \omega_n^2)$, derive the unit step response, the peak time and the peak overshoot. Estimate the time to settle within 2 %.
points:
  - each: 2
    of:
      - text: The poles are $-\zeta\omega_n \pm j\omega_d$.
        terms: [poles | roots]
      - text: Partial fractions and inversion give the response.
        terms: [partial fractions | inverse Laplace]
      - text: The slope is first zero at $t_p = \pi/\omega_d$.
        terms: [slope | derivative]
      - text: The overshoot depends only on the damping ratio.
        terms: [damping ratio | only]
      - text: The envelope falls to 2 % in about four time constants.
        terms: [envelope | time constants]
solution: |
  The poles are $-\sigma \pm j\omega_d$, with $\sigma = \zeta\omega_n$ and $\omega_d = \omega_n\sqrt{1 - \zeta^2}$. For a unit step, partial fractions give

  $$C(s) = \frac{1}{s} - \frac{s + 2\sigma}{(s + \sigma)^2 + \omega_d^2}, \qquad c(t) = 1 - e^{-\sigma t}\left(\cos\omega_d t + \frac{\sigma}{\omega_d}\sin\omega_d t\right)$$

  The slope is $(\omega_n^2/\omega_d)e^{-\sigma t}\sin\omega_d t$, which first returns to zero at $t_p = \pi/\omega_d$. There

  $$M_p = c(t_p) - 1 = e^{-\pi\zeta/\sqrt{1 - \zeta^2}}$$

  which depends only on the damping ratio. The envelope decays as $e^{-\sigma t}$, and $e^{-4} \approx 0.02$, so the settling time is about $4/(\zeta\omega_n)$.
