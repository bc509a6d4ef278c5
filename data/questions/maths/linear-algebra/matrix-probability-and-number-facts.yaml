title: Facts of matrices, probability and numerical methods
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
facts:
  What is a square matrix whose determinant is zero called?:
    Singular: A zero determinant means that the rows are linearly dependent, so the matrix has no inverse. Singular is the name for such a matrix.
    Orthogonal: An orthogonal matrix has a determinant of 1 or −1, never zero.
    Symmetric: A symmetric matrix equals its transpose; its determinant need not be zero.
    Diagonal: A diagonal matrix has zeros off the diagonal; its determinant need not be zero.
  Which one of the following is always equal to the inverse of an orthogonal matrix $A$?:
    Its transpose: The columns of $A$ are mutually perpendicular unit vectors, so $A^TA = I$. A matrix that multiplies $A$ to give $I$ is its inverse.
    Its negative: That needs $A^2 = -I$, which does not hold in general.
    Its square: That needs $A^3 = I$, which does not hold in general.
    The identity matrix: Only the identity has that inverse.
  What is the maximum possible rank of a $3 \times 5$ matrix?:
    Three: The rank is the number of independent rows, which equals the number of independent columns, so it cannot exceed the smaller dimension, 3.
    Five: That is the number of columns; the rank cannot exceed the number of rows, which is 3.
    Two: All three rows can be independent.
    Eight: The rank is not the sum of the dimensions.
  What is the sum of the three cube roots of unity?:
    $0$: They are the roots of $z^3 - 1 = 0$. The sum of the roots is minus the coefficient of $z^2$, which is zero.
    $1$: That is their product.
    $-1$: That is the sum of the two that are not real.
    $3$: That is the sum of their moduli.
  What is the product of a complex number $z$ and its conjugate?:
    $|z|^2$: With $z = x + iy$, the product is $(x + iy)(x - iy) = x^2 + y^2$, since $i^2 = -1$. That is the modulus squared.
    $|z|$: That is the square root of the product.
    $z^2$: That is the product of $z$ with itself.
    $2\operatorname{Re} z$: That is their sum.
  For two mutually exclusive events, what is $P(A \cap B)$?:
    $0$: $A \cap B$ is the event that both occur. Mutually exclusive events share no outcome, so this is impossible.
    $P(A)P(B)$: That holds for independent events.
    $P(A) + P(B)$: That is the probability of their union.
    $1$: That would make both events certain.
  Approximately what percentage of a normal population lies within two standard deviations of the mean?:
    95%: The area under the standard normal curve from 0 to 2 is 0.477. Both sides together hold about 0.95 of the population.
    68%: That is within one standard deviation.
    99.7%: That is within three standard deviations.
    50%: That is within about 0.67 standard deviations.
  Which of these measures is least affected by one extreme value in a large sample?:
    The median: The median depends only on the middle of the ordered values, so the size of an extreme value does not change it.
    The mean: It shifts in proportion to the extreme value.
    The range: It is fixed by the extreme values.
    The variance: It grows with the square of the deviation.
  What must the number of equal subintervals be in Simpson's one-third rule?:
    Even: The rule fits each parabola through three points, which span two subintervals, so the subintervals must come in pairs.
    Odd: It is the number of ordinates that is odd.
    A multiple of three: That is needed for the three-eighths rule.
    A power of two: That is not necessary; any even number of subintervals, such as 6, can be used.
  What is the usual order of convergence of the Newton–Raphson method near a simple root?:
    Quadratic: The tangent matches the value and the slope of the function, so each error is nearly proportional to the square of the previous one.
    Linear: That holds near a repeated root.
    Cubic: That needs the second derivative to vanish at the root.
    About 1.62: That is the order of the secant method.
