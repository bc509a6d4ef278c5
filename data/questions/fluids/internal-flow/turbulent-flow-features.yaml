title: Features of turbulent pipe flow
exams: [gate, ese]
difficulty: easy
level: recall
statements:
  about: fully developed turbulent flow in a smooth pipe
  right:
    - text: Reynolds stresses arise from the transport of momentum by velocity fluctuations.
      why: Fluctuations carry momentum across the mean flow, and the time mean of this flux, $-\rho\overline{u'v'}$, acts as an extra stress.
    - text: Prandtl's mixing length near the wall is proportional to the distance from it.
      why: The wall limits the size of the eddies, so Prandtl took $l = \kappa y$, with $\kappa$ about 0.4.
      tag: length
    - text: The time-averaged velocity varies linearly across the viscous sublayer.
      why: In the thin sublayer the stress is purely viscous and nearly constant, so $du/dy = \tau_w/\mu$ is constant.
      tag: sublayer
    - text: The ratio of the mean velocity over the section to the maximum velocity is higher than in laminar flow.
      why: Turbulent mixing flattens the profile, so the ratio is about 0.8, against 0.5 in laminar flow.
      tag: full
    - text: The total shear stress varies linearly with the radius.
      why: A balance of pressure and shear forces on a coaxial cylinder gives $\tau = r\,\Delta p/(2L)$ in any regime.
  wrong:
    - text: The Reynolds shear stress is maximum at the wall itself.
      why: The fluctuations vanish at the wall, so the Reynolds stress is zero there and the stress is wholly viscous.
    - text: The eddy viscosity is a property of the fluid alone.
      why: It depends on the flow and varies from point to point.
    - text: The logarithmic law holds right down to the wall.
      why: It gives way to a linear law in the viscous sublayer.
      tag: sublayer
    - text: The mean velocity over the section is half the velocity on the axis.
      why: That holds in laminar flow; the flatter turbulent profile has a mean of about 0.8 times the maximum.
      tag: full
    - text: The time mean of the square of a velocity fluctuation is zero.
      why: The fluctuation has zero mean, but its square is never negative, so the mean square is positive.
