title: Mean, variance and the common distributions
exams: [gate, ese]
difficulty: easy
level: recall
statements:
  about: random variables with a finite, non-zero variance
  right:
    - text: The mean and the variance of a Poisson variable are equal.
      why: With parameter $\lambda$, $E[X] = \lambda$ and $E[X^2] = \lambda^2 + \lambda$, so the variance $E[X^2] - (E[X])^2$ is also $\lambda$.
      tag: poisson
    - text: The mean, the median and the mode of a normal variable coincide.
      why: The density is symmetric about a single peak, so the peak (mode) is also the centroid (mean) and halves the area (median).
      tag: normal
    - text: Adding a constant to a variable leaves its variance unchanged.
      why: The mean moves by the same amount, so the deviations stay as they were.
      tag: shift
    - text: For independent $X$ and $Y$, the variance of $X - Y$ is the sum of their variances.
      why: For independent variables, $\operatorname{Var}(aX + bY) = a^2\operatorname{Var}(X) + b^2\operatorname{Var}(Y)$, and here $b^2 = (-1)^2 = 1$.
      tag: difference
    - text: The mean and the standard deviation of an exponential variable are equal.
      why: With rate $\lambda$, the mean is $1/\lambda$ and the variance is $1/\lambda^2$, so the standard deviation is also $1/\lambda$.
      tag: exponential
    - text: A variable uniform on $[0, 1]$ has a variance of $1/12$.
      why: The variance is $E[X^2] - (E[X])^2 = 1/3 - 1/4 = 1/12$.
      tag: uniform
    - text: The variance of a binomial variable is less than its mean.
      why: The mean is $np$, and the variance is $np(1 - p)$, which is smaller because $1 - p < 1$.
      tag: binomial
  wrong:
    - text: The mean and the standard deviation of every Poisson variable are equal.
      why: The mean is $\lambda$, and the standard deviation is $\sqrt{\lambda}$.
      tag: [poisson, exponential]
    - text: A normal variable is within one standard deviation of its mean about 95% of the time.
      why: The probability is about 68% within one standard deviation, and about 95% within two.
      tag: normal
    - text: Doubling a variable doubles its variance.
      why: It doubles the standard deviation, so the variance becomes four times as large.
      tag: scale
    - text: For independent $X$ and $Y$, the variance of $X - Y$ is the difference of their variances.
      why: The variances add, whether the variables are added or subtracted.
      tag: difference
    - text: The median of an exponential variable equals its mean.
      why: The median is $\ln 2$ times the mean, as the density is skewed.
      tag: exponential
    - text: A variable uniform on $[0, 1]$ has a variance of $1/3$.
      why: That is $E[X^2]$; subtracting the square of the mean leaves $1/12$.
      tag: uniform
    - text: The variance of a binomial variable is greater than its mean.
      why: The variance $np(1 - p)$ is less than the mean $np$.
      tag: binomial
