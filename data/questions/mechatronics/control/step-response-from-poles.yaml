title: Step response from the positions of the poles
exams: [ese]
difficulty: medium
level: direct
givens:
  case:
    of: [overdamped, decaying, steady, growing]
figure: mechatronics.responses.pole_pair
text: |
  A second-order system has no zeros, and its poles are marked on the $s$-plane.
pools:
  - prompt: Which one of the following shows the form of its step response?
    figure: mechatronics.responses.step_option
    right:
      - variant: overdamped
        when: case == 'overdamped'
      - variant: decaying
        when: case == 'decaying'
      - variant: steady
        when: case == 'steady'
      - variant: growing
        when: case == 'growing'
    wrong:
      - variant: overdamped
        why: A rise without oscillation needs real, negative poles.
        when: case != 'overdamped'
      - variant: decaying
        why: A decaying oscillation needs complex poles in the left half-plane.
        when: case != 'decaying'
      - variant: steady
        why: A sustained oscillation needs poles on the imaginary axis.
        when: case != 'steady'
      - variant: growing
        why: A growing oscillation needs complex poles in the right half-plane.
        when: case != 'growing'
solution: |
  A pole at $\sigma + j\omega$ adds a term in $e^{\sigma t}\cos(\omega t + \phi)$ to the response.
  {% if case == 'overdamped' %}Here both poles are real and negative, so $\omega = 0$ and both terms decay. The response rises to its final value without oscillation.{% elif case == 'decaying' %}Here the poles are complex, with $\sigma < 0$, so the response oscillates about its final value with a decreasing amplitude.{% elif case == 'steady' %}Here the poles lie on the imaginary axis, so $\sigma = 0$ and the response oscillates with a constant amplitude.{% else %}Here the poles are complex, with $\sigma > 0$, so the response oscillates with an increasing amplitude.{% endif %}
