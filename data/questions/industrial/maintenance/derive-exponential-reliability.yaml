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
  **Reliability.** The reliability $R(t)$ is the probability that the unit survives to time $t$. Of $N$ units, $NR$ are surviving at time $t$, and $-N\,dR$ fail in the next interval $dt$. The hazard rate is the rate of failure among the survivors:

  $$\lambda = -\frac{1}{R}\frac{dR}{dt}$$

  Separating the variables and integrating with $R(0) = 1$ gives $\ln R = -\lambda t$, which is the exponential law $R = e^{-\lambda t}$.

  **Mean life.** The probability density of the time to failure is $f = -dR/dt$. Integrating by parts, the mean time to failure (MTTF) is the area under the reliability curve:

  $$\text{MTTF} = \int_0^\infty t f\,dt = \int_0^\infty R\,dt = \int_0^\infty e^{-\lambda t}\,dt = \frac{1}{\lambda}$$

  **Series.** The system works only if each unit works, so the reliabilities multiply: $R_s = R^2 = e^{-2\lambda t}$. Hence

  $$\text{MTTF}_s = \int_0^\infty e^{-2\lambda t}\,dt = \frac{1}{2\lambda}$$

  **Parallel.** The system fails only if both units fail, so $R_p = 1 - (1 - R)^2 = 2e^{-\lambda t} - e^{-2\lambda t}$. Hence

  $$\text{MTTF}_p = \int_0^\infty \left(2e^{-\lambda t} - e^{-2\lambda t}\right)dt = \frac{2}{\lambda} - \frac{1}{2\lambda} = \frac{1.5}{\lambda}$$
