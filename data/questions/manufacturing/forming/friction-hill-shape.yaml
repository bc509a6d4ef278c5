title: Choosing the die pressure on a forged strip
exams: [gate, ese]
difficulty: medium
level: direct
text: >
  A wide, thin strip of a rigid, perfectly plastic metal is forged in plane strain between flat dies. The plots show the die pressure $p$ from one free
  edge to the other.
pools:
  - prompt: Which plot holds for frictionless dies?
    figure: manufacturing.press_work.pressure_option
    right:
      - {variant: flat}
    wrong:
      - {variant: sliding, why: The pressure rises towards the centre only if friction restrains the flow.}
      - {variant: sticking, why: 'A linear rise needs a constant friction stress, as in sticking.'}
      - {variant: valley, why: Nothing raises the pressure at the edges.}
      - {variant: dome, why: 'Even at a free edge, the pressure must reach the flow stress.'}
    solution: |
      With no friction $\tau = 0$, so $p$ is $2k$ everywhere.
  - prompt: Which plot holds for Coulomb sliding friction over the whole contact?
    figure: manufacturing.press_work.pressure_option
    right:
      - {variant: sliding}
    wrong:
      - {variant: flat, why: 'Friction builds up a lateral compression, which raises the pressure.'}
      - {variant: sticking, why: 'The friction stress grows with the pressure, so the curve steepens instead of rising linearly.'}
      - {variant: valley, why: 'Friction restrains the metal most at the centre, so the pressure there is a maximum, not a minimum.'}
      - {variant: dome, why: 'Even at a free edge, the pressure must reach the flow stress.'}
    solution: |
      With $\tau = \mu p$, the pressure $p = 2k\,e^{2\mu x/h}$ rises exponentially to a peak at the centre.
  - prompt: Which plot holds for sticking friction over the whole contact?
    figure: manufacturing.press_work.pressure_option
    right:
      - {variant: sticking}
    wrong:
      - {variant: flat, why: 'Friction builds up a lateral compression, which raises the pressure.'}
      - {variant: sliding, why: 'In sticking the friction stress is constant, so the slope is too.'}
      - {variant: valley, why: 'Friction restrains the metal most at the centre, so the pressure there is a maximum, not a minimum.'}
      - {variant: dome, why: 'Even at a free edge, the pressure must reach the flow stress.'}
    solution: |
      With sticking $\tau = k$, so $p = 2k(1 + x/h)$ rises linearly to a peak at the centre.
solution: |
  At a free edge the pressure is the plane-strain flow stress $2k$. With $x$ measured inwards, a thickness $h$ and a friction
  stress $\tau$ on each face, equilibrium of a thin slab gives $dp/dx = 2\tau/h$.
