title: Rank and the solutions of a linear system
exams: [gate, ese]
difficulty: medium
level: direct
text: |
  In the system $Ax = b$, the real matrix $A$ has $m$ rows and $n$ columns, and its rank is $r$. The
  augmented matrix is $[A \mid b]$.
statements:
  about: such a system
  right:
    - text: If $r = m$, there is at least one solution for every $b$.
      why: The columns then span the whole space in which $b$ lies.
      tag: rows
    - text: If $r = n$, there is at most one solution.
      why: The columns are independent, so no unknown is free.
      tag: columns
    - text: If $m = n + 1$ and $[A \mid b]$ is non-singular, there is no solution.
      why: The augmented matrix then has rank $n + 1$, while $r \le n$, so the two ranks differ.
      tag: augmented
    - text: If $m < n$ and $b = 0$, there are infinitely many solutions.
      why: The system is consistent, and $r \le m < n$ leaves an unknown free.
      tag: wide
    - text: If $b = 0$, the solutions form a space of dimension $n - r$.
      why: The rank and the nullity add up to the number of columns.
      tag: nullity
    - text: If $m = n$ and the solution is unique for one $b$, there is a solution for every $b$.
      why: A unique solution needs $r = n$. The square matrix then has an inverse, and $x = A^{-1}b$ for every $b$.
      tag: square
    - text: If there are two different solutions, there are infinitely many.
      why: Every point on the line through the two is also a solution.
      tag: two
  wrong:
    - text: If $r = n$, there is at least one solution for every $b$.
      why: When $m > n$, some $b$ lie outside the span of the columns.
      tag: [columns, rows]
    - text: If $m > n$ and $b \ne 0$, there cannot be a solution.
      why: There is one whenever $b$ is a combination of the columns.
      tag: tall
    - text: If the rank of $[A \mid b]$ equals $r$, there is exactly one solution.
      why: The system is consistent, but has infinitely many solutions when $r < n$.
      tag: augmented
    - text: If $m < n$, there are infinitely many solutions for every $b$.
      why: The equations may contradict each other, as $x + y + z = 1$ and $x + y + z = 2$ do.
      tag: wide
    - text: If $b = 0$, the solutions form a space of dimension $m - r$.
      why: The dimension is $n - r$, since it is the unknowns that are counted.
      tag: nullity
    - text: If $m = n$ and $\det A = 0$, there cannot be a solution.
      why: There are infinitely many when $b$ is a combination of the columns.
      tag: square
    - text: If $b = 0$ and $r < n$, the only solution is $x = 0$.
      why: With $r < n$ an unknown is free, so there are non-zero solutions.
      tag: [nullity, wide]
solution: |
  The system has a solution exactly when $[A \mid b]$ and $A$ have the same rank $r$. It then has
  $n - r$ free unknowns: one solution if $r = n$, and infinitely many if $r < n$.
