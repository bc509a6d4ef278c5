title: Friction on the controlling-force chart
exams: [gate, ese]
difficulty: medium
level: direct
family: governor-friction
text: >
  Curve 2 is the controlling force of a governor without friction. Curves 1 and 3 are the limits that
  result when friction at the sleeve is allowed for. Points P, Q and R lie at one radius, and correspond
  to the speeds $N_P$, $N_Q$ and $N_R$.
figure: machines.governors.friction_band
statements:
  about: the governor
  right:
    - text: Curve 1 applies when the sleeve is about to rise.
      why: Friction then resists the outward movement of the balls, and adds to the controlling force.
      tag: which
    - text: Curve 3 applies when the radius is about to decrease.
      why: Friction then helps to hold the balls out, and subtracts from the controlling force.
      tag: which
    - text: At this radius the sleeve stays at rest for any speed between $N_R$ and $N_P$.
      why: Within that band the unbalanced force is too small to overcome friction.
      tag: band
    - text: More friction would move curves 1 and 3 further apart.
      why: Each lies off curve 2 by the friction force referred to the ball.
      tag: more
    - text: The coefficient of insensitiveness at this radius is $(N_P - N_R)/N_Q$.
      why: By definition it is the range of speed over which the sleeve does not move, divided by the speed without friction.
      tag: coefficient
    - text: The three speeds are in the order $N_P > N_Q > N_R$.
      why: At one radius, $F = m\omega^2 r$ gives a higher speed for a greater force.
      tag: order
  wrong:
    - text: Curve 1 applies when the sleeve is about to fall.
      why: For a falling sleeve, friction subtracts from the controlling force, which gives curve 3.
      tag: which
    - text: Curve 3 applies when the radius is about to increase.
      why: For outward movement, friction adds to the controlling force, which gives curve 1.
      tag: which
    - text: At this radius the sleeve starts to rise as soon as the speed exceeds $N_Q$.
      why: The extra centrifugal force must first overcome friction, so the sleeve does not rise until the speed reaches $N_P$.
      tag: band
    - text: More friction would move both curves 1 and 3 upwards.
      why: Friction opposes motion either way, so curve 1 moves up and curve 3 down.
      tag: more
    - text: The coefficient of insensitiveness at this radius is $(N_P + N_R)/(2N_Q)$.
      why: It is the range of speed over which the sleeve does not move, divided by the speed without friction, that is $(N_P - N_R)/N_Q$.
      tag: coefficient
    - text: The three speeds are equal, because the three points have the same radius.
      why: At one radius a greater force needs a higher speed.
      tag: [order, band, coefficient]
    - text: A wider gap between curves 1 and 3 means a response to smaller changes of speed.
      why: A wider gap means a wider range of speed over which the sleeve does not move, so a larger change of speed is needed.
      tag: gap
solution: >
  Friction opposes the motion of the sleeve. It adds to the controlling force when the sleeve is about to
  rise (curve 1), and subtracts from it when the sleeve is about to fall (curve 3). At any point the
  corresponding speed follows from $F = m\omega^2 r$.
