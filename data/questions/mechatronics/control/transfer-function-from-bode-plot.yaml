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
        why: The gain {{ gain }} belongs to the form with $1 + s/{{ corner }}$; on changing this to $s + {{ corner }}$, the numerator must be multiplied by {{ corner }}.
      - text: $\dfrac{ {{ gain }} }{s(1 + {{ corner }}s)}$
        why: This uses the corner frequency as the time constant; the time constant is its reciprocal.
      - text: $\dfrac{ {{ top }} }{s^2(s + {{ corner }})}$
        why: Two integrators would give a first slope of −40 dB/decade.
      - text: $\dfrac{ {{ top }} }{(s + 1)(s + {{ corner }})}$
        why: With no integrator, the plot would be level at low frequencies.
solution: |
  A first slope of −20 dB/decade means one integrator, $K/s$, whose magnitude at 1 rad/s is $K$. The plot gives $20\log_{10}K = {{ level }}$ dB there, so $K = {{ gain }}$. The slope steepens by 20 dB/decade at {{ corner }} rad/s, which is the corner frequency of a simple pole:

  $$G(s) = \frac{ {{ gain }} }{s(1 + s/{{ corner }})} = \frac{ {{ top }} }{s(s + {{ corner }})}$$
