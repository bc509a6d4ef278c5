title: Inverse of a homogeneous transform
exams: [ese, gate]
difficulty: medium
level: direct
givens:
  shift: {from: 2, to: 9, step: 1, length: 3, distinct: true}
text: |
  The pose of a gripper in the base frame of a robot is the homogeneous transform

  $$T = \begin{bmatrix} R & d \\ 0 & 1 \end{bmatrix}$$

  where $R$ is a $3 \times 3$ rotation matrix and $d$ is a position vector.
pools:
  - prompt: The inverse of $T$ is
    right: ['$\begin{bmatrix} R^T & -R^Td \\ 0 & 1 \end{bmatrix}$']
    wrong:
      - text: $\begin{bmatrix} R^T & -d \\ 0 & 1 \end{bmatrix}$
        why: The reversed translation must also be expressed along the gripper's axes.
      - text: $\begin{bmatrix} R^T & R^Td \\ 0 & 1 \end{bmatrix}$
        why: The translation must be reversed as well as rotated.
      - text: $\begin{bmatrix} R^T & -Rd \\ 0 & 1 \end{bmatrix}$
        why: It is $R^T$, not $R$, that takes a vector from base axes to gripper axes.
      - text: $\begin{bmatrix} -R^T & -R^Td \\ 0 & 1 \end{bmatrix}$
        why: A rotation is undone by its transpose alone; only the translation changes sign.
      - text: $\begin{bmatrix} R^T & 0 \\ d^T & 1 \end{bmatrix}$
        why: That is the transpose of $T$; $R$ is orthogonal, but $T$ is not.
  - prompt: >
      If $R$ is a right-handed rotation of 90° about the $z$ axis and
      $d = ({{ shift[0] }}, {{ shift[1] }}, {{ shift[2] }})$, the translation part of $T^{-1}$ is
    right: ['$(-{{ shift[1] }}, {{ shift[0] }}, -{{ shift[2] }})$']
    wrong:
      - text: $(-{{ shift[0] }}, -{{ shift[1] }}, -{{ shift[2] }})$
        why: That is $-d$, which must still be expressed along the gripper's axes.
      - text: $({{ shift[1] }}, -{{ shift[0] }}, {{ shift[2] }})$
        why: That is $R^Td$; the translation must be reversed as well.
      - text: $({{ shift[1] }}, -{{ shift[0] }}, -{{ shift[2] }})$
        why: That is $-Rd$; the inverse rotation is $R^T$.
      - text: $(-{{ shift[1] }}, {{ shift[0] }}, {{ shift[2] }})$
        why: That is $Rd$; the inverse needs the transpose and a change of sign.
      - text: $(-{{ shift[1] }}, -{{ shift[0] }}, -{{ shift[2] }})$
        why: The minus sign of the entry $-\sin 90^\circ$ in $R^T$ was lost.
    solution: |
      Here

      $$-R^Td = -\begin{bmatrix} 0 & 1 & 0 \\ -1 & 0 & 0 \\ 0 & 0 & 1 \end{bmatrix}\begin{bmatrix} {{ shift[0] }} \\ {{ shift[1] }} \\ {{ shift[2] }} \end{bmatrix} = \begin{bmatrix} -{{ shift[1] }} \\ {{ shift[0] }} \\ -{{ shift[2] }} \end{bmatrix}$$
solution: |
  A point at $q$ in the gripper's frame is at $p = Rq + d$ in the base frame. A rotation matrix is
  orthogonal, $R^{-1} = R^T$, so $q = R^Tp - R^Td$ and

  $$T^{-1} = \begin{bmatrix} R^T & -R^Td \\ 0 & 1 \end{bmatrix}$$
