title: Smallest eigenvalue of a boundary-value problem
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  n: {from: 1, to: 3, step: 1, exact: true}
  L: {from: 1.1, to: 2.9, step: 0.2, exact: true}
let:
  root: (n - 0.5) * pi / L
  value: root^2
symbols: [L]
text: |
  For certain values of the constant $k$, the problem

  $$y'' + ky = 0, \qquad y(0) = 0, \quad y'(L) = 0$$

  has a solution that is not identically zero.
ask:
  value:
    prompt: The {% if n == 2 %}second {% elif n == 3 %}third {% endif %}smallest such value of $k$
    expression: (2 * n - 1)^2 * pi^2 / (4 * L^2)
    slips:
      - value: n^2 * pi^2 / L^2
        why: That holds when $y$ itself is zero at both ends.
      - value: (2 * n - 1) * pi / (2 * L^2)
        why: In finding $k$ from $L\sqrt{k}$, only $L$ has been squared; the multiple of $\pi$ must be squared too.
      - value: (2 * n + 1)^2 * pi^2 / (4 * L^2)
        why: That is the next value; the first has $L\sqrt{k} = \pi/2$.
      - value: (2 * n - 1)^2 * pi^2 / L^2
        why: The cosine vanishes at odd multiples of $\pi/2$, not of $\pi$.
solution: |
  For $k \le 0$, only $y = 0$ satisfies both conditions. For $k > 0$, the general solution is
  $y = A\sin(x\sqrt{k}) + B\cos(x\sqrt{k})$. The condition $y(0) = 0$ gives $B = 0$. Then $y'(L) = A\sqrt{k}\cos(L\sqrt{k}) = 0$
  with $A \ne 0$ requires $L\sqrt{k} = \pi/2,\ 3\pi/2,\ 5\pi/2, \ldots$

  The {% if n == 1 %}first of these is $L\sqrt{k} = \pi/2${% elif n == 2 %}second of these is $L\sqrt{k} = 3\pi/2${% else %}third of these is $L\sqrt{k} = 5\pi/2${% endif %},
  so $k = {{ value }}$.
examples:
  - source: Eigenvalues of a finite-difference matrix with 400 cells.
    givens: {n: 1, L: 2.7}
    answers: {value: 0.3384634}
