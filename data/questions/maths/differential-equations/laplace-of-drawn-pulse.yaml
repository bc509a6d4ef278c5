title: Laplace transform of a drawn pulse
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  rise: {of: [2, 3], exact: true}
  end: {from: 4, to: 7, step: 1, exact: true}
  slope: {from: 2, to: 5, step: 1, exact: true}
  height: {formula: slope * rise, exact: true}
text: The function $f(t)$ shown is zero after the pulse.
figure: maths.sketches.ramp_pulse
pools:
  - prompt: Its Laplace transform is
    right:
      - text: $\dfrac{ {{ slope }}(1 - e^{-{{ rise }}s})}{s^2} - \dfrac{ {{ height }}e^{-{{ end }}s}}{s}$
    wrong:
      - text: $\dfrac{ {{ height }}(1 - e^{-{{ rise }}s})}{s^2} - \dfrac{ {{ height }}e^{-{{ end }}s}}{s}$
        why: The ramp is multiplied by its slope, not by the height that it reaches.
      - text: $\dfrac{ {{ slope }}(1 - e^{-{{ rise }}s})}{s^2} + \dfrac{ {{ height }}e^{-{{ end }}s}}{s}$
        why: The step at $t = {{ end }}$ is downwards, so its term must be subtracted.
      - text: $\dfrac{ {{ slope }} }{s^2} - \dfrac{ {{ height }}e^{-{{ end }}s}}{s}$
        why: That lets the ramp continue for ever; an opposite ramp from $t = {{ rise }}$ is needed to stop the rise.
      - text: $\dfrac{ {{ slope }}(1 - e^{-{{ rise }}s})}{s} - \dfrac{ {{ height }}e^{-{{ end }}s}}{s^2}$
        why: A ramp transforms to $1/s^2$ and a step to $1/s$, not the reverse.
solution: |
  The slope of the ramp is ${{ height }}/{{ rise }} = {{ slope }}$. Build the pulse from a ramp, an opposite ramp
  that starts at $t = {{ rise }}$, and a downward step at $t = {{ end }}$. With $u$ as the unit step function,

  $$f = {{ slope }}t - {{ slope }}(t - {{ rise }})\,u(t - {{ rise }}) - {{ height }}\,u(t - {{ end }})$$

  The transform of $t$ is $1/s^2$ and that of $u(t)$ is $1/s$. By the second shifting theorem, a delay $a$ multiplies a transform by $e^{-as}$. Hence

  $$F(s) = \frac{ {{ slope }} }{s^2} - \frac{ {{ slope }}e^{-{{ rise }}s} }{s^2} - \frac{ {{ height }}e^{-{{ end }}s} }{s}$$
