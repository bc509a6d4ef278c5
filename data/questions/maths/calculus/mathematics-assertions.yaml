title: Assertions and reasons in engineering mathematics
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A square matrix with a zero eigenvalue has no inverse.
    reason: The determinant of a matrix is the product of its eigenvalues.
    answer: explains
    why: A zero eigenvalue makes the product, and so the determinant, zero.
  - assertion: The work done by a gradient field round any closed path is zero.
    reason: The line integral of a gradient is the difference between the values of its potential at the two ends.
    answer: explains
    why: On a closed path the two ends coincide.
  - assertion: The eigenvalues of a real symmetric matrix are real.
    reason: The trace of a square matrix equals the sum of its eigenvalues.
    answer: both-true
    why: The trace rule holds for every square matrix, including those with complex eigenvalues, so it explains nothing
      here.
  - assertion: The mean of a Poisson distribution equals its variance.
    reason: A Poisson variable takes only non-negative whole values.
    answer: both-true
    why: A binomial variable also takes only such values, yet its variance is less than its mean.
  - assertion: The function $|x|$ is continuous at $x = 0$.
    reason: Every continuous function is differentiable.
    answer: reason-false
    why: The function $|x|$ is itself continuous at the origin with no derivative there.
  - assertion: The harmonic series $\sum 1/n$ diverges.
    reason: The terms of a divergent series cannot tend to zero.
    answer: reason-false
    why: The harmonic series diverges although its terms tend to zero.
  - assertion: The Newton–Raphson method converges from every initial guess.
    reason: The Newton–Raphson method replaces the curve by its tangent at the current estimate.
    answer: assertion-false
    why: A nearly level tangent can throw the next estimate far from the root.
  - assertion: Two mutually exclusive events of non-zero probability are independent.
    reason: For independent events, the probability that both occur is the product of their probabilities.
    answer: assertion-false
    why: For exclusive events that probability is zero, while the product is not.
