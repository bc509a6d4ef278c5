title: The weights and lag of exponential smoothing
exams: [ese]
difficulty: medium
level: multi-step
family: exponential-smoothing
text: |
  Show that simple exponential smoothing is a weighted average of all past demands. Taking the latest demand as one period old, derive the mean age of its data, and the constant that gives the same mean age as an $N$-period moving average. Discuss the choice of the constant and the behaviour under a linear trend.
points:
  - each: 2
    of:
      - text: Repeated substitution gives the weights $\alpha(1 - \alpha)^k$.
        terms: [substitution | substituting | expand]
      - text: They form a geometric series whose sum is one.
        terms: [geometric]
      - text: Weighting each age by its share of the forecast gives a mean age of $1/\alpha$.
        terms: [1/α | 1/alpha]
      - text: The moving average has a mean age of $(N + 1)/2$, which gives $\alpha = 2/(N + 1)$.
        terms: [2/(N + 1) | 2/(N+1)]
      - text: A large constant responds quickly but passes noise.
        terms: [noise | random]
      - text: The forecast lags a trend of $b$ per period by $b/\alpha$.
        terms: [lags | lag | behind]
solution: |
  **Weights.** Let $D_t$ be the demand and $F_t$ the forecast for period $t$, and $\alpha$ the smoothing constant, $0 < \alpha < 1$. By definition,

  $$F_{t+1} = \alpha D_t + (1 - \alpha)F_t$$

  Substituting $F_t = \alpha D_{t-1} + (1 - \alpha)F_{t-1}$,

  $$F_{t+1} = \alpha D_t + \alpha(1 - \alpha)D_{t-1} + (1 - \alpha)^2F_{t-1}$$

  On repeated substitution the last term vanishes, and

  $$F_{t+1} = \sum_{k=0}^{\infty} \alpha(1 - \alpha)^k D_{t-k}$$

  The weights form a geometric series with the sum $\alpha/[1 - (1 - \alpha)] = 1$. Hence the forecast is a weighted average of all past demands, in which older demands carry less weight.

  **Mean age.** Counted from period $t + 1$, the demand $D_{t-k}$ has the age $k + 1$. The mean age is the sum of the ages times their weights. Using $\sum (k + 1)r^k = 1/(1 - r)^2$ with $r = 1 - \alpha$,

  $$\text{Mean age} = \sum_{k=0}^{\infty} (k + 1)\alpha(1 - \alpha)^k = \frac{\alpha}{\alpha^2} = \frac{1}{\alpha}$$

  **Equivalent moving average.** An $N$-period moving average gives equal weights to the ages $1, 2, \ldots, N$, so its mean age is $(N + 1)/2$. Equating this to $1/\alpha$ gives $\alpha = 2/(N + 1)$.

  **Choice of the constant.** A large $\alpha$ responds quickly to a real change in demand, but also passes random noise into the forecast. A small $\alpha$ gives a stable but slow forecast. Values of 0.1 to 0.3 are usual for steady demand; the value that gives the minimum error on past data is chosen.

  **Linear trend.** If demand rises by $b$ per period, a demand of age $j$ is $jb$ below the demand being forecast. The forecast therefore lags by $b$ times the mean age, that is by $b/\alpha$, and a trend correction is needed.
