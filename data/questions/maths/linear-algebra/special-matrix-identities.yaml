title: Identities for symmetric, skew-symmetric and idempotent matrices
exams: [gate, ese]
difficulty: easy
level: direct
statements:
  about: real square matrices $A$ and $B$ of the same order
  right:
    - text: $AA^T$ is always symmetric.
      why: Transposing a product reverses its order, so $(AA^T)^T = (A^T)^TA^T = AA^T$. A matrix equal to its transpose is symmetric.
    - text: $A - A^T$ is always skew-symmetric.
      why: Its transpose is $A^T - A$, which is its negative, so it is skew-symmetric.
    - text: If $A$ is skew-symmetric and of odd order, then $\det A = 0$.
      why: Since $A = -A^T$ and the order is odd, $\det A = \det(-A^T) = -\det A$, so $\det A = 0$.
    - text: If $A^2 = A$, then $(I - A)^2 = I - A$.
      why: Expanding, $(I - A)^2 = I - 2A + A^2$, which equals $I - A$ when $A^2 = A$.
    - text: If $A$ is invertible, then $(A^T)^{-1} = (A^{-1})^T$.
      why: Transposing $AA^{-1} = I$ gives $(A^{-1})^TA^T = I$, so $(A^{-1})^T$ is the inverse of $A^T$.
    - text: $AB$ and $BA$ always have the same trace.
      why: The trace of $AB$ is $\sum_i\sum_j a_{ij}b_{ji}$. That of $BA$ contains the same products in another order, so the two are equal.
  wrong:
    - text: If $A$ and $B$ are symmetric, then $AB$ is always symmetric.
      why: $(AB)^T = BA$, which equals $AB$ only if the two commute.
    - text: If both are invertible, $(AB)^{-1}$ always equals $A^{-1}B^{-1}$.
      why: Inverting a product reverses its order, so $(AB)^{-1} = B^{-1}A^{-1}$, and matrices do not in general commute.
    - text: If $AB = 0$, then $A = 0$ or $B = 0$.
      why: The product of diag(1, 0) and diag(0, 1) is zero, though neither factor is zero.
    - text: If $A^2 = A$, then $A$ is either $0$ or $I$.
      why: The matrix diag(1, 0) also equals its square, yet it is neither $0$ nor $I$.
    - text: $\det(A + B)$ always equals $\det A + \det B$.
      why: For $A = B = I$ of order 2, the two sides are 4 and 2.
    - text: The square of a non-zero skew-symmetric matrix is skew-symmetric.
      why: $(A^2)^T = (-A)^2 = A^2$, so the square is symmetric.
solution: |
  A matrix identity must hold for all matrices that meet its conditions, so one counterexample makes it false.
