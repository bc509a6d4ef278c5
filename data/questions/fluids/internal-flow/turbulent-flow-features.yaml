title: Features of turbulent pipe flow
exams: [gate, ese]
difficulty: easy
level: recall
statements:
  about: fully developed turbulent flow in a smooth pipe
  right:
    - text: Reynolds stresses arise from the transport of momentum by velocity fluctuations.
      why: They are mean products such as $-\rho\overline{u'v'}$.
    - text: Prandtl's mixing length near the wall is proportional to the distance from it.
      why: It is about $0.4y$.
      tag: length
    - text: The mean velocity varies linearly across the viscous sublayer.
      why: The stress there is viscous and nearly constant.
      tag: sublayer
    - text: The ratio of the mean to the maximum velocity is higher than in laminar flow.
      why: Mixing flattens the profile; the ratio is about 0.8.
      tag: full
    - text: The total shear stress varies linearly with the radius.
      why: That follows from a force balance, whatever the regime.
  wrong:
    - text: The Reynolds shear stress is greatest at the wall itself.
      why: The fluctuations vanish at the wall.
    - text: The eddy viscosity is a property of the fluid alone.
      why: It depends on the flow and varies from point to point.
    - text: The logarithmic law holds right down to the wall.
      why: It gives way to a linear law in the viscous sublayer.
      tag: sublayer
    - text: The mean velocity is half the velocity on the axis.
      why: That holds in laminar flow.
      tag: full
    - text: The time mean of the square of a velocity fluctuation is zero.
      why: The fluctuation has zero mean, but its square does not.
solution: |
  Fluctuations carry momentum across the pipe, which flattens the profile. They die out at the wall, where a thin
  viscous sublayer with a linear profile lies under the logarithmic layer.
