title: Transfer function from an asymptotic Bode plot
exams: [ese]
difficulty: medium
level: multi-step
givens:
  gain:
    of: [10, 100, 1000]
    exact: true
  corner:
    of: [4, 5, 8, 25]
    exact: true
let:
  top: gain * corner
  level: 20 * log10(gain)
figure: mechatronics.responses.bode_asymptotes
text: |
  The figure shows the asymptotic magnitude plot of a minimum-phase system. The first slope continues to all lower frequencies.
pools:
  - prompt: Its transfer function is
    right:
      - text: $\dfrac{ {{ top }} }{s(s + {{ corner }})}$
    wrong:
      - text: $\dfrac{ {{ gain }} }{s(s + {{ corner }})}$
        why: The gain read from the plot belongs to the form with $1 + s/\omega_c$.
      - text: $\dfrac{ {{ gain }} }{s(1 + {{ corner }}s)}$
        why: The time constant is the reciprocal of the corner frequency.
      - text: $\dfrac{ {{ top }} }{s^2(s + {{ corner }})}$
        why: Two integrators would give a first slope of −40 dB/decade.
      - text: $\dfrac{ {{ top }} }{(s + 1)(s + {{ corner }})}$
        why: With no integrator, the plot would be level at low frequencies.
solution: |
  A first slope of −20 dB/decade means one integrator, $K/s$. It passes through {{ level }} dB at 1 rad/s, so $K = {{ gain }}$. The slope steepens by 20 dB/decade at {{ corner }} rad/s, which is a simple pole:

  $$G(s) = \frac{ {{ gain }} }{s(1 + s/{{ corner }})} = \frac{ {{ top }} }{s(s + {{ corner }})}$$
