title: Derivation of reliability at a constant failure rate
exams: [ese]
difficulty: medium
level: multi-step
text: |
  A unit has the constant hazard rate $\lambda$. Derive its reliability and its mean life. Hence derive the mean life of two such independent units in series, and in active parallel, with no repair.
points:
  - each: 2
    of:
      - text: The hazard rate is the rate of failure among survivors.
        terms: [survivors | surviving | survived]
      - text: Integration gives the exponential law.
        terms: [exponential]
      - text: The mean life is the area under the reliability curve, $1/\lambda$.
        terms: [area | integral]
      - text: In series the reliabilities multiply, and the mean life is halved.
        terms: [multiply | product]
      - text: In parallel both must fail, and the mean life is $1.5/\lambda$.
        terms: [both, 1.5 | 3/2]
solution: |
  The hazard rate is the rate of failure among survivors: $\lambda = -(1/R)\,dR/dt$. With $R(0) = 1$, this gives the exponential law $R = e^{-\lambda t}$. The mean life is the area under the reliability curve, $\int_0^\infty R\,dt = 1/\lambda$.

  In series the reliabilities multiply, so $R_s = e^{-2\lambda t}$ and the mean life is $1/(2\lambda)$.

  In parallel both must fail, so $R_p = 1 - (1 - R)^2 = 2e^{-\lambda t} - e^{-2\lambda t}$. The mean life is $2/\lambda - 1/(2\lambda)$, which is 1.5 times that of one unit.
