title: Laplace transforms and their inverses
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  a: {from: 2, to: 9, step: 1, exact: true}
  b: {from: 2, to: 9, step: 1, exact: true}
let:
  square: b^2
  twice_b: 2 * b
require: [a != b]
pools:
  - prompt: The Laplace transform of $e^{-{{ a }}t}\cos {{ b }}t$ is
    right:
      - text: $\dfrac{ s + {{ a }} }{ (s + {{ a }})^2 + {{ square }} }$
    wrong:
      - text: $\dfrac{ s - {{ a }} }{ (s - {{ a }})^2 + {{ square }} }$
        why: That is the transform of $e^{ {{ a }}t }\cos {{ b }}t$.
      - text: $\dfrac{ {{ b }} }{ (s + {{ a }})^2 + {{ square }} }$
        why: That is the transform of $e^{-{{ a }}t}\sin {{ b }}t$.
      - text: $\dfrac{ s }{ (s + {{ a }})^2 + {{ square }} }$
        why: The shift applies to the $s$ in the numerator too.
      - text: $\dfrac{ s + {{ a }} }{ (s + {{ a }})^2 - {{ square }} }$
        why: That is the transform of $e^{-{{ a }}t}\cosh {{ b }}t$.
      - text: $\dfrac{ s }{ (s + {{ a }})(s^2 + {{ square }}) }$
        why: The transform of a product is not the product of the transforms.
    solution: |
      The transform of $\cos {{ b }}t$ is $s/(s^2 + {{ square }})$. Multiplying by $e^{-{{ a }}t}$ replaces every $s$ by $s + {{ a }}$.
  - prompt: The Laplace transform of $t\sin {{ b }}t$ is
    right:
      - text: $\dfrac{ {{ twice_b }}s }{ (s^2 + {{ square }})^2 }$
    wrong:
      - text: $\dfrac{ s^2 - {{ square }} }{ (s^2 + {{ square }})^2 }$
        why: That is the transform of $t\cos {{ b }}t$.
      - text: $\dfrac{ {{ b }} }{ s^2(s^2 + {{ square }}) }$
        why: The transform of a product is not the product of the transforms.
      - text: $\dfrac{ {{ b }}s }{ (s^2 + {{ square }})^2 }$
        why: Differentiating $s^2$ gives $2s$; the factor 2 was lost.
      - text: $\dfrac{ {{ twice_b }}s }{ (s^2 - {{ square }})^2 }$
        why: That is the transform of $t\sinh {{ b }}t$.
      - text: $\dfrac{ {{ b }} }{ s(s^2 + {{ square }}) }$
        why: Dividing by $s$ integrates the function; it does not multiply it by $t$.
    solution: |
      Multiplying by $t$ turns $F(s)$ into $-F'(s)$:

      $$-\frac{d}{ds}\left(\frac{ {{ b }} }{s^2 + {{ square }}}\right) = \frac{ {{ twice_b }}s }{(s^2 + {{ square }})^2}$$
  - prompt: The Laplace transform of $t^2e^{ {{ a }}t }$ is
    right:
      - text: $\dfrac{ 2 }{ (s - {{ a }})^3 }$
    wrong:
      - text: $\dfrac{ 2 }{ (s + {{ a }})^3 }$
        why: That is the transform of $t^2e^{-{{ a }}t}$.
      - text: $\dfrac{ 1 }{ (s - {{ a }})^3 }$
        why: The transform of $t^n$ has $n!$ in its numerator.
      - text: $\dfrac{ 2 }{ (s - {{ a }})^2 }$
        why: The transform of $t^n$ has the power $n + 1$ in its denominator.
      - text: $\dfrac{ 2 }{ s^3(s - {{ a }}) }$
        why: The transform of a product is not the product of the transforms.
      - text: $\dfrac{ 6 }{ (s - {{ a }})^4 }$
        why: That is the transform of $t^3e^{ {{ a }}t }$.
    solution: |
      The transform of $t^2$ is $2/s^3$. Multiplying by $e^{ {{ a }}t }$ replaces $s$ by $s - {{ a }}$.
  - prompt: For $t \ge 0$, the inverse Laplace transform of $\dfrac{1}{s(s + {{ a }})}$ is
    right:
      - text: $\dfrac{ 1 - e^{-{{ a }}t} }{ {{ a }} }$
    wrong:
      - text: $\dfrac{ 1 + e^{-{{ a }}t} }{ {{ a }} }$
        why: The two partial fractions have opposite signs.
      - text: $\dfrac{ e^{ {{ a }}t } - 1 }{ {{ a }} }$
        why: That is the inverse of $1/[s(s - {{ a }})]$.
      - text: $1 - e^{-{{ a }}t}$
        why: Each partial fraction carries the factor $1/{{ a }}$.
      - text: $\dfrac{ e^{-{{ a }}t} - 1 }{ {{ a }} }$
        why: The signs of the two partial fractions have been interchanged.
      - text: $te^{-{{ a }}t}$
        why: That is the inverse of $1/(s + {{ a }})^2$.
    solution: |
      Split it into partial fractions. The inverse of $1/s$ is 1, and that of $1/(s + {{ a }})$ is $e^{-{{ a }}t}$.

      $$\frac{1}{s(s + {{ a }})} = \frac{1}{ {{ a }} }\left(\frac{1}{s} - \frac{1}{s + {{ a }}}\right)$$
solution: |
  The Laplace transform of $f(t)$ is $F(s) = \int_0^\infty e^{-st}f(t)\,dt$.
