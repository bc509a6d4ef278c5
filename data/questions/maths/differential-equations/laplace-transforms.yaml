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
      The transform of $\cos {{ b }}t$ is $s/(s^2 + {{ square }})$. By the first shifting theorem, multiplying a function by $e^{-{{ a }}t}$
      replaces every $s$ in its transform by $s + {{ a }}$, which gives $(s + {{ a }})/[(s + {{ a }})^2 + {{ square }}]$.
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
      The transform of $\sin {{ b }}t$ is $F(s) = {{ b }}/(s^2 + {{ square }})$. Multiplying a function by $t$ changes its
      transform to $-dF/ds$:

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
      The transform of $t^n$ is $n!/s^{n+1}$, so that of $t^2$ is $2/s^3$. By the first shifting theorem, multiplying a function by
      $e^{ {{ a }}t }$ replaces $s$ in its transform by $s - {{ a }}$, which gives $2/(s - {{ a }})^3$.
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
      In partial fractions,

      $$\frac{1}{s(s + {{ a }})} = \frac{1}{ {{ a }} }\left(\frac{1}{s} - \frac{1}{s + {{ a }}}\right)$$

      The inverse transform of $1/s$ is 1, and that of $1/(s + {{ a }})$ is $e^{-{{ a }}t}$, so the result is $(1 - e^{-{{ a }}t})/{{ a }}$.
