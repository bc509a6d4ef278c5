title: Taylor series of a standard function
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  a: {from: 2, to: 9, step: 1, exact: true}
pools:
  - prompt: The first three non-zero terms of the Taylor series of $\sin {{ a }}x$ about $x = 0$ are
    right:
      - text: ${{ a }}x - \dfrac{({{ a }}x)^3 }{6} + \dfrac{({{ a }}x)^5 }{120}$
    wrong:
      - text: $1 - \dfrac{({{ a }}x)^2 }{2} + \dfrac{({{ a }}x)^4 }{24}$
        why: That is the start of the series of $\cos {{ a }}x$.
      - text: ${{ a }}x - \dfrac{({{ a }}x)^2 }{2} + \dfrac{({{ a }}x)^3 }{3}$
        why: That is the start of the series of $\ln(1 + {{ a }}x)$.
      - text: ${{ a }}x + \dfrac{({{ a }}x)^3 }{6} + \dfrac{({{ a }}x)^5 }{120}$
        why: That is the start of the series of $\sinh {{ a }}x$.
      - text: ${{ a }}x - \dfrac{({{ a }}x)^3 }{3} + \dfrac{({{ a }}x)^5 }{5}$
        why: That is the start of the series of $\tan^{-1} {{ a }}x$.
      - text: ${{ a }}x - \dfrac{({{ a }}x)^2 }{2} + \dfrac{({{ a }}x)^3 }{6}$
        why: That is the start of the series of $1 - e^{-{{ a }}x}$.
    solution: |
      The coefficient of $u^n$ in the series about 0 is $f^{(n)}(0)/n!$. For $\sin u$, the function and its successive derivatives
      at 0 are $0, 1, 0, -1, 0, 1$, so

      $$\sin u = u - \frac{u^3}{3!} + \frac{u^5}{5!} - \cdots$$

      Putting $u = {{ a }}x$, with $3! = 6$ and $5! = 120$, gives the required terms.
  - prompt: The first three non-zero terms of the Taylor series of $\cos {{ a }}x$ about $x = 0$ are
    right:
      - text: $1 - \dfrac{({{ a }}x)^2 }{2} + \dfrac{({{ a }}x)^4 }{24}$
    wrong:
      - text: ${{ a }}x - \dfrac{({{ a }}x)^3 }{6} + \dfrac{({{ a }}x)^5 }{120}$
        why: That is the start of the series of $\sin {{ a }}x$.
      - text: $1 - {{ a }}x + \dfrac{({{ a }}x)^2 }{2}$
        why: That is the start of the series of $e^{-{{ a }}x}$.
      - text: $1 + \dfrac{({{ a }}x)^2 }{2} + \dfrac{({{ a }}x)^4 }{24}$
        why: That is the start of the series of $\cosh {{ a }}x$.
      - text: $1 + {{ a }}x + \dfrac{({{ a }}x)^2 }{2}$
        why: That is the start of the series of $e^{ {{ a }}x }$.
      - text: $1 - {{ a }}x + ({{ a }}x)^2$
        why: That is the start of the series of $1/(1 + {{ a }}x)$.
    solution: |
      The coefficient of $u^n$ in the series about 0 is $f^{(n)}(0)/n!$. For $\cos u$, the function and its successive derivatives
      at 0 are $1, 0, -1, 0, 1$, so

      $$\cos u = 1 - \frac{u^2}{2!} + \frac{u^4}{4!} - \cdots$$

      Putting $u = {{ a }}x$, with $2! = 2$ and $4! = 24$, gives the required terms.
  - prompt: The first three non-zero terms of the Taylor series of $\ln(1 + {{ a }}x)$ about $x = 0$ are
    right:
      - text: ${{ a }}x - \dfrac{({{ a }}x)^2 }{2} + \dfrac{({{ a }}x)^3 }{3}$
    wrong:
      - text: ${{ a }}x - \dfrac{({{ a }}x)^3 }{6} + \dfrac{({{ a }}x)^5 }{120}$
        why: That is the start of the series of $\sin {{ a }}x$.
      - text: ${{ a }}x + \dfrac{({{ a }}x)^3 }{6} + \dfrac{({{ a }}x)^5 }{120}$
        why: That is the start of the series of $\sinh {{ a }}x$.
      - text: ${{ a }}x - \dfrac{({{ a }}x)^3 }{3} + \dfrac{({{ a }}x)^5 }{5}$
        why: That is the start of the series of $\tan^{-1} {{ a }}x$.
      - text: ${{ a }}x + \dfrac{({{ a }}x)^2 }{2} + \dfrac{({{ a }}x)^3 }{3}$
        why: That is the start of the series of $-\ln(1 - {{ a }}x)$.
      - text: ${{ a }}x - \dfrac{({{ a }}x)^2 }{2} + \dfrac{({{ a }}x)^3 }{6}$
        why: That is the start of the series of $1 - e^{-{{ a }}x}$.
    solution: |
      The coefficient of $u^n$ in the series about 0 is $f^{(n)}(0)/n!$. For $\ln(1 + u)$, the function and its successive derivatives
      at 0 are $0, 1, -1, 2$, so

      $$\ln(1 + u) = u - \frac{u^2}{2!} + \frac{2u^3}{3!} - \cdots = u - \frac{u^2}{2} + \frac{u^3}{3} - \cdots$$

      Putting $u = {{ a }}x$ gives the required terms.
  - prompt: The first three non-zero terms of the Taylor series of $e^{-{{ a }}x}$ about $x = 0$ are
    right:
      - text: $1 - {{ a }}x + \dfrac{({{ a }}x)^2 }{2}$
    wrong:
      - text: $1 - \dfrac{({{ a }}x)^2 }{2} + \dfrac{({{ a }}x)^4 }{24}$
        why: That is the start of the series of $\cos {{ a }}x$.
      - text: $1 + \dfrac{({{ a }}x)^2 }{2} + \dfrac{({{ a }}x)^4 }{24}$
        why: That is the start of the series of $\cosh {{ a }}x$.
      - text: ${{ a }}x - \dfrac{({{ a }}x)^2 }{2} + \dfrac{({{ a }}x)^3 }{6}$
        why: That is the start of the series of $1 - e^{-{{ a }}x}$.
      - text: $1 + {{ a }}x + \dfrac{({{ a }}x)^2 }{2}$
        why: That is the start of the series of $e^{ {{ a }}x }$.
      - text: $1 - {{ a }}x + ({{ a }}x)^2$
        why: That is the start of the series of $1/(1 + {{ a }}x)$.
    solution: |
      The coefficient of $u^n$ in the series about 0 is $f^{(n)}(0)/n!$. For $e^{-u}$, the function and its successive derivatives
      at 0 are $1, -1, 1$, so

      $$e^{-u} = 1 - u + \frac{u^2}{2!} - \cdots$$

      Putting $u = {{ a }}x$ gives the required terms.
