title: Continuity, differentiability and extrema
exams: [gate, ese]
difficulty: easy
level: direct
statements:
  about: real functions of a real variable
  right:
    - text: A function that is differentiable at a point is continuous there.
      why: The difference quotient can have a limit only if the change in $f$ tends to zero.
      tag: implies
    - text: $f(x) = x|x|$ is differentiable at $x = 0$.
      why: The difference quotient is $|h|$, which tends to 0 from both sides.
      tag: modulus
    - text: If $f'(c) = 0$ and $f''(c) < 0$, then $f$ has a local maximum at $c$.
      why: The slope passes from positive to negative there.
      tag: second
    - text: A function continuous on $[a, b]$ attains a greatest value on it.
      why: This is the extreme value theorem for a closed, bounded interval.
      tag: extreme
    - text: If $f$ is differentiable everywhere and $f(0) = f(1)$, then $f'$ has a zero in $(0, 1)$.
      why: This is Rolle's theorem.
      tag: rolle
    - text: A function can have a local minimum where it has no derivative.
      why: The function $|x|$ has one at $x = 0$.
      tag: [corner, implies]
    - text: If $f$ is continuous on $[a, b]$ and $f(a)f(b) < 0$, it has a zero in $(a, b)$.
      why: A continuous function takes every value between those at the ends.
      tag: zero
  wrong:
    - text: A function that is continuous at a point is differentiable there.
      why: The function $|x|$ is continuous at 0, but has a corner there.
      tag: implies
    - text: $f(x) = |x - 1|$ is differentiable at $x = 1$.
      why: Its slope is $-1$ on the left and $+1$ on the right.
      tag: [modulus, corner]
    - text: If $f'(c) = 0$ and $f''(c) > 0$, then $f$ has a local maximum at $c$.
      why: A positive second derivative there marks a local minimum.
      tag: second
    - text: A function continuous on the open interval $(a, b)$ is bounded on it.
      why: The function $1/x$ is continuous on $(0, 1)$, but is not bounded.
      tag: extreme
    - text: If $f'(c) = 0$, then $f$ has either a local maximum or a local minimum at $c$.
      why: The function $x^3$ has zero slope at 0, and neither.
      tag: stationary
    - text: If $f''(c) = 0$, then the graph of $f$ has a point of inflection at $c$.
      why: The second derivative must change sign; for $x^4$ at 0 it does not.
      tag: inflection
    - text: If the left and right limits of $f$ at $c$ are equal, $f$ is continuous at $c$.
      why: The common limit must also equal $f(c)$.
      tag: limit
solution: |
  Continuity at $c$ needs $\lim_{x \to c} f(x) = f(c)$. Differentiability needs, besides, the same finite
  slope from both sides. A general statement is false if a single function breaks it.
