title: Properties of eigenvalues
exams: [gate, ese]
difficulty: easy
level: recall
family: eigenvalue-sum
statements:
  about: an arbitrary real square matrix $A$
  right:
    - text: If $A$ is symmetric, all its eigenvalues are real.
      why: For an eigenvector $x$, $\lambda = \bar{x}^TAx/\bar{x}^Tx$ equals its own conjugate.
      tag: symmetric
    - text: $A$ and $A^T$ have the same eigenvalues.
      why: Transposing $A - \lambda I$ leaves its determinant unchanged.
      tag: transpose
    - text: If $A$ is singular, zero is one of its eigenvalues.
      why: The determinant is the product of the eigenvalues.
      tag: singular
    - text: The sum of the eigenvalues of $A$, with repeats counted, is its trace.
      why: Both are fixed by the same coefficient of the characteristic polynomial.
      tag: trace
    - text: If $A$ is orthogonal, each of its eigenvalues has modulus 1.
      why: An orthogonal matrix preserves the length of every vector.
      tag: orthogonal
    - text: If $A$ is skew-symmetric and of odd order, it is singular.
      why: Then $\det A = \det A^T = \det(-A) = -\det A$.
      tag: skew
    - text: If $A$ is triangular, its eigenvalues are its diagonal entries.
      why: The determinant of $A - \lambda I$ is then the product of its diagonal entries.
      tag: triangular
  wrong:
    - text: If $A$ is symmetric, all its eigenvalues are positive.
      why: 'They are real, but may have either sign: $-I$ is symmetric.'
      tag: symmetric
    - text: $A$ and $A^T$ have the same eigenvectors.
      why: They share eigenvalues, but $\begin{bmatrix} 0 & 1 \\ 0 & 0 \end{bmatrix}$ and its transpose share no eigenvector.
      tag: transpose
    - text: If $A$ is invertible, its eigenvalues are distinct.
      why: The identity matrix is invertible, and all its eigenvalues are 1.
      tag: singular
    - text: The product of the eigenvalues of $A$, with repeats counted, is its trace.
      why: The product is the determinant; the trace is the sum.
      tag: trace
    - text: If $A$ is orthogonal, each of its eigenvalues is $+1$ or $-1$.
      why: A plane rotation through 90° is orthogonal and has the eigenvalues $\pm i$.
      tag: orthogonal
    - text: If $A$ is skew-symmetric, all its eigenvalues are real.
      why: They are zero or purely imaginary.
      tag: skew
    - text: Interchanging two rows of $A$ leaves its eigenvalues unchanged.
      why: It reverses the sign of the determinant, which is their product.
      tag: rows
solution: |
  The eigenvalues are the roots of $\det(A - \lambda I) = 0$. Their sum is the trace of $A$, and their
  product is its determinant. A general statement is false if a single matrix breaks it.
