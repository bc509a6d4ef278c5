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
  A pole at $\sigma + j\omega$ adds a term in $e^{\sigma t}\cos(\omega t + \phi)$. The response oscillates only if the poles are off the real axis. The term decays for poles on the left of the imaginary axis, persists on that axis, and grows on its right.
