title: Identities for symmetric, skew-symmetric and idempotent matrices
exams: [gate, ese]
difficulty: easy
level: direct
statements:
  about: real square matrices $A$ and $B$ of the same order
  right:
    - text: $AA^T$ is always symmetric.
      why: $(AA^T)^T = AA^T$.
    - text: $A - A^T$ is always skew-symmetric.
      why: Its transpose is $A^T - A$.
    - text: If $A$ is skew-symmetric and of odd order, then $\det A = 0$.
      why: $\det A = \det(-A^T) = -\det A$.
    - text: If $A^2 = A$, then $(I - A)^2 = I - A$.
      why: $I - 2A + A^2 = I - A$.
    - text: If $A$ is invertible, then $(A^T)^{-1} = (A^{-1})^T$.
      why: Transpose both sides of $AA^{-1} = I$.
    - text: $AB$ and $BA$ always have the same trace.
      why: Both traces are the sum of all $a_{ij}b_{ji}$.
  wrong:
    - text: If $A$ and $B$ are symmetric, then $AB$ is always symmetric.
      why: $(AB)^T = BA$, which equals $AB$ only if the two commute.
    - text: If both are invertible, $(AB)^{-1}$ always equals $A^{-1}B^{-1}$.
      why: The order reverses, giving $B^{-1}A^{-1}$.
    - text: If $AB = 0$, then $A = 0$ or $B = 0$.
      why: The product of diag(1, 0) and diag(0, 1) is zero.
    - text: If $A^2 = A$, then $A$ is either $0$ or $I$.
      why: The matrix diag(1, 0) also equals its square.
    - text: $\det(A + B)$ always equals $\det A + \det B$.
      why: For $A = B = I$ of order 2, the two sides are 4 and 2.
    - text: The square of a non-zero skew-symmetric matrix is skew-symmetric.
      why: $(A^2)^T = (-A)^2 = A^2$, so the square is symmetric.
solution: Transposing or inverting a product reverses its order, and matrices do not in general commute.
