title: The weights and lag of exponential smoothing
exams: [ese]
difficulty: medium
level: multi-step
family: exponential-smoothing
text: |
  Show that simple exponential smoothing is a weighted average of all past demands. Derive the mean age of its data, and the constant that matches an $N$-period moving average. Discuss the choice of the constant and the behaviour under a linear trend.
points:
  - each: 2
    of:
      - text: Repeated substitution gives the weights $\alpha(1 - \alpha)^k$.
        terms: [substitution | substituting | expand]
      - text: They form a geometric series whose sum is one.
        terms: [geometric]
      - text: The mean age is $1/\alpha$, which gives $\alpha = 2/(N + 1)$.
        terms: [2/(N + 1) | 2/(N+1)]
      - text: A large constant responds quickly but passes noise.
        terms: [noise | random]
      - text: The forecast lags a trend.
        terms: [lags | lag | behind]
solution: |
  Repeated substitution in $F_{t+1} = \alpha D_t + (1 - \alpha)F_t$ gives $F_{t+1} = \sum_{k \ge 0} \alpha(1 - \alpha)^k D_{t-k}$. The weights form a geometric series whose sum is one.

  Counted from the period forecast, $D_{t-k}$ has the age $k + 1$. The mean age is $\sum (k + 1)\alpha(1 - \alpha)^k = 1/\alpha$. For a moving average it is $(N + 1)/2$, so the two match when $\alpha = 2/(N + 1)$.

  A large constant responds quickly to real change but passes more noise. If demand rises by $b$ a period, the forecast lags by $b$ times the mean age, $b/\alpha$, so a trend term is needed.
