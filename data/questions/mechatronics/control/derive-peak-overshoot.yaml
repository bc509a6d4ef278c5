title: Derivation of the peak time and overshoot
exams: [ese]
difficulty: medium
level: multi-step
text: |
  For an underdamped system with the transfer function $\omega_n^2/(s^2 + 2\zeta\omega_n s + \omega_n^2)$, derive expressions for the unit step response, the peak time and the peak overshoot. Obtain an approximate expression for the settling time within a 2% band.
points:
  - each: 2
    of:
      - text: The poles are $-\zeta\omega_n \pm j\omega_d$.
        terms: [poles | roots]
      - text: Partial fractions and inversion give $c(t) = 1 - e^{-\sigma t}[\cos\omega_d t + (\sigma/\omega_d)\sin\omega_d t]$, with $\sigma = \zeta\omega_n$.
        terms: [partial fractions | inverse Laplace]
      - text: The slope is first zero at $t_p = \pi/\omega_d$.
        terms: [slope | derivative]
      - text: The overshoot is $M_p = e^{-\pi\zeta/\sqrt{1 - \zeta^2}}$, which depends only on the damping ratio.
        terms: [damping ratio | only]
      - text: The envelope falls to 2% in about four time constants, so $t_s \approx 4/(\zeta\omega_n)$.
        terms: [envelope | time constants]
solution: |
  **Step response.** The poles are $-\sigma \pm j\omega_d$, with $\sigma = \zeta\omega_n$ and $\omega_d = \omega_n\sqrt{1 - \zeta^2}$, so the denominator is $(s + \sigma)^2 + \omega_d^2$. A unit step has the transform $1/s$. By partial fractions,

  $$C(s) = \frac{\omega_n^2}{s[(s + \sigma)^2 + \omega_d^2]} = \frac{1}{s} - \frac{s + \sigma}{(s + \sigma)^2 + \omega_d^2} - \frac{\sigma}{(s + \sigma)^2 + \omega_d^2}$$

  Taking the inverse Laplace transform of each term,

  $$c(t) = 1 - e^{-\sigma t}\left(\cos\omega_d t + \frac{\sigma}{\omega_d}\sin\omega_d t\right)$$

  **Peak time.** At a peak the slope is zero. On differentiating, the cosine terms cancel:

  $$\frac{dc}{dt} = \frac{\sigma^2 + \omega_d^2}{\omega_d}\,e^{-\sigma t}\sin\omega_d t = 0$$

  This first holds after the start when $\omega_d t = \pi$, so $t_p = \pi/\omega_d$.

  **Peak overshoot.** At $t_p$ the cosine is $-1$ and the sine is zero, so

  $$M_p = c(t_p) - 1 = e^{-\pi\sigma/\omega_d} = e^{-\pi\zeta/\sqrt{1 - \zeta^2}}$$

  which depends only on the damping ratio.

  **Settling time.** The envelope of the oscillation decays as $e^{-\sigma t}$. Since $e^{-4} \approx 0.02$, it is within 2% when $\sigma t \approx 4$, so $t_s \approx 4/(\zeta\omega_n)$.
