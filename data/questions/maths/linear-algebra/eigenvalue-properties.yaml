title: Properties of eigenvalues
exams: [gate, ese]
difficulty: easy
level: recall
family: eigenvalue-sum
statements:
  about: an arbitrary real square matrix $A$
  right:
    - text: If $A$ is symmetric, all its eigenvalues are real.
      why: For an eigenvector $x$, $\lambda = \bar{x}^TAx/\bar{x}^Tx$. When $A$ is real and symmetric this equals its own conjugate, so it is real.
      tag: symmetric
    - text: $A$ and $A^T$ have the same eigenvalues.
      why: The eigenvalues are the roots of $\det(A - \lambda I) = 0$, and transposing leaves this determinant unchanged.
      tag: transpose
    - text: If $A$ is singular, zero is one of its eigenvalues.
      why: The determinant is the product of the eigenvalues. It is zero for a singular matrix, so an eigenvalue must be zero.
      tag: singular
    - text: The sum of the eigenvalues of $A$, with repeats counted, is its trace.
      why: In $\det(\lambda I - A)$ the coefficient of $\lambda^{n-1}$ is minus the trace, and in any such polynomial it is minus the sum of the roots.
      tag: trace
    - text: If $A$ is orthogonal, each of its eigenvalues has modulus 1.
      why: An orthogonal matrix preserves the length of every vector, so $Ax = \lambda x$ requires $|\lambda| = 1$.
      tag: orthogonal
    - text: If $A$ is skew-symmetric and of odd order, it is singular.
      why: For odd order, $\det A = \det A^T = \det(-A) = -\det A$, so $\det A = 0$.
      tag: skew
    - text: If $A$ is triangular, its eigenvalues are its diagonal entries.
      why: The determinant of $A - \lambda I$ is then the product of the factors $a_{ii} - \lambda$, so it vanishes when $\lambda$ equals a diagonal entry.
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
      why: The eigenvalues of a real skew-symmetric matrix are zero or purely imaginary, as with $\pm i$ for a plane rotation through 90°.
      tag: skew
    - text: Interchanging two rows of $A$ leaves its eigenvalues unchanged.
      why: The interchange reverses the sign of the determinant, which is the product of the eigenvalues, so in general they change.
      tag: rows
solution: |
  The eigenvalues of $A$ are the roots of its characteristic equation, $\det(A - \lambda I) = 0$.
