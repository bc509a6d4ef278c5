title: Assertions and reasons in engineering mathematics
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A square matrix with a zero eigenvalue has no inverse.
    reason: The determinant of a matrix is the product of its eigenvalues.
    answer: explains
    why: The determinant is the product of the eigenvalues, so a zero eigenvalue makes it zero, and a matrix with zero determinant has no inverse.
  - assertion: The work done by a gradient field round any closed path is zero.
    reason: The line integral of a gradient is the difference between the values of its potential at the two ends.
    answer: explains
    why: The work is the line integral, which equals the difference of the potentials at the ends. On a closed path the ends coincide, so the work is zero.
  - assertion: The eigenvalues of a real symmetric matrix are real.
    reason: The trace of a square matrix equals the sum of its eigenvalues.
    answer: both-true
    why: The eigenvalues are real because the matrix equals its conjugate transpose. The trace rule is true of every square matrix, including those with complex eigenvalues, so it is not the reason.
  - assertion: The mean of a Poisson distribution equals its variance.
    reason: A Poisson variable takes only non-negative integer values.
    answer: both-true
    why: The mean and the variance of a Poisson distribution both equal its parameter, and it takes the values 0, 1, 2, …. A binomial variable also takes only such values, yet its variance is less than its mean, so this is not the reason.
  - assertion: The function $|x|$ is continuous at $x = 0$.
    reason: Every continuous function is differentiable.
    answer: reason-false
    why: The function $|x|$ tends to 0 from both sides, so it is continuous at the origin. Its slopes on the two sides are $-1$ and $+1$, so a continuous function need not be differentiable.
  - assertion: The harmonic series $\sum 1/n$ diverges.
    reason: The terms of a divergent series cannot tend to zero.
    answer: reason-false
    why: The harmonic series diverges by the integral test, since the integral of $1/x$ is unbounded. Its terms tend to zero, which shows that Statement II is false.
  - assertion: The Newton–Raphson method converges from every initial guess.
    reason: The Newton–Raphson method replaces the curve by its tangent at the current estimate.
    answer: assertion-false
    why: The method does follow the tangent to the axis. A nearly horizontal tangent can take the next estimate far from the root, so convergence depends on the initial guess.
  - assertion: Two mutually exclusive events of non-zero probability are independent.
    reason: For independent events, the probability that both occur is the product of their probabilities.
    answer: assertion-false
    why: Independent events satisfy $P(A \cap B) = P(A)P(B)$. For mutually exclusive events the left side is zero while the product is not, so they are dependent.
