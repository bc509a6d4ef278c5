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
      why: A negative second derivative means that the slope is decreasing, so it passes from positive to negative at $c$.
      tag: second
    - text: A function continuous on $[a, b]$ attains a maximum value on it.
      why: By the extreme value theorem, a function continuous on a closed, bounded interval is bounded and attains its bounds.
      tag: extreme
    - text: If $f$ is differentiable everywhere and $f(0) = f(1)$, then $f'$ has a zero in $(0, 1)$.
      why: By Rolle's theorem, a differentiable function with equal values at two points has zero slope somewhere between them.
      tag: rolle
    - text: A function can have a local minimum where it has no derivative.
      why: The function $|x|$ has a minimum at $x = 0$, where its slopes on the two sides differ and it has no derivative.
      tag: [corner, implies]
    - text: If $f$ is continuous on $[a, b]$ and $f(a)f(b) < 0$, it has a zero in $(a, b)$.
      why: The end values have opposite signs, and a continuous function takes every value between them, including zero.
      tag: zero
  wrong:
    - text: A function that is continuous at a point is differentiable there.
      why: The function $|x|$ is continuous at 0, but its slopes on the two sides are $-1$ and $+1$, so it has no derivative there.
      tag: implies
    - text: $f(x) = |x - 1|$ is differentiable at $x = 1$.
      why: Its slope is $-1$ on the left of $x = 1$ and $+1$ on the right, so the two one-sided derivatives differ.
      tag: [modulus, corner]
    - text: If $f'(c) = 0$ and $f''(c) > 0$, then $f$ has a local maximum at $c$.
      why: A positive second derivative there marks a local minimum.
      tag: second
    - text: A function continuous on the open interval $(a, b)$ is bounded on it.
      why: The function $1/x$ is continuous on $(0, 1)$, but is not bounded.
      tag: extreme
    - text: If $f'(c) = 0$, then $f$ has either a local maximum or a local minimum at $c$.
      why: The function $x^3$ has zero slope at $x = 0$, but keeps increasing, so it has no maximum or minimum there.
      tag: stationary
    - text: If $f''(c) = 0$, then the graph of $f$ has a point of inflection at $c$.
      why: The second derivative must change sign; for $x^4$ at 0 it does not.
      tag: inflection
    - text: If the left and right limits of $f$ at $c$ are equal, $f$ is continuous at $c$.
      why: Equal one-sided limits show only that the limit exists. For continuity it must also equal $f(c)$, which fails for a function with a hole at $c$.
      tag: limit
solution: |
  A general statement must hold for every function that meets its conditions, so one counterexample makes it false.
