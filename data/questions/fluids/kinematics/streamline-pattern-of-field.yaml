title: Streamline pattern of a linear field
exams: [gate, ese]
difficulty: easy
level: direct
text: |
  In a steady plane flow, $u$ and $v$ are the velocity components along $x$ and $y$, and $k$ is a positive constant.
pools:
  - prompt: Which one of the following shows the streamlines when $u = kx$, $v = -ky$?
    figure: fluids.option_plots.streamlines
    right:
      - variant: out-along-x
    wrong:
      - variant: in-along-x
        why: For positive $x$ the component $u$ is positive, so the fluid moves away from the $y$ axis.
      - variant: source
        why: That needs $v = +ky$.
      - variant: anticlockwise
        why: Circles need $u$ to depend on $y$, and $v$ on $x$.
    solution: Along a streamline $dy/dx = v/u = -y/x$, so $xy$ is constant. The fluid comes in along the $y$ axis and leaves along the
      $x$ axis.
  - prompt: Which one of the following shows the streamlines when $u = ky$, $v = -kx$?
    figure: fluids.option_plots.streamlines
    right:
      - variant: clockwise
    wrong:
      - variant: anticlockwise
        why: On the positive $y$ axis $u$ is positive, so the fluid there moves to the right.
      - variant: out-along-x
        why: That is the field $u = kx$, $v = -ky$.
      - variant: source
        why: The velocity is normal to the radius, not along it.
    solution: Along a streamline $dy/dx = v/u = -x/y$, so $x^2 + y^2$ is constant. On the positive $y$ axis the fluid moves to the right,
      which is clockwise.
