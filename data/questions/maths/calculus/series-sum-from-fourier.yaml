title: Sum of a numerical series from a Fourier series
exams: [gate, ese]
difficulty: medium
level: insight
pools:
  - prompt: |
      For $-\pi \le x \le \pi$,

      $$x^2 = \frac{\pi^2}{3} + 4\sum_{n=1}^\infty \frac{(-1)^n\cos nx}{n^2}$$

      The sum $1 - \frac{1}{2^2} + \frac{1}{3^2} - \frac{1}{4^2} + \cdots$ equals
    right:
      - text: $\pi^2/12$
    wrong:
      - text: $\pi^2/6$
        why: That is the sum with all signs positive, found at $x = \pi$.
      - text: $\pi^2/3$
        why: The factor 4 before the sum has been dropped.
      - text: $\pi^2/8$
        why: That is the sum over odd $n$ only.
    solution: |
      Put $x = 0$, where each cosine is 1. The series on the right becomes $-1 + 1/2^2 - 1/3^2 + \cdots = -S$, where $S$ is the
      required sum. Then $0 = \pi^2/3 - 4S$, so $S = \pi^2/12$.
  - prompt: |
      For $-\pi \le x \le \pi$,

      $$|x| = \frac{\pi}{2} - \frac{4}{\pi}\left(\cos x + \frac{\cos 3x}{3^2} + \frac{\cos 5x}{5^2} + \cdots\right)$$

      The sum $1 + \frac{1}{3^4} + \frac{1}{5^4} + \cdots$ equals
    right:
      - text: $\pi^4/96$
    wrong:
      - text: $\pi^4/90$
        why: That is the sum over all $n$, odd and even.
      - text: $\pi^4/64$
        why: That is the square of $1 + 1/3^2 + 1/5^2 + \cdots = \pi^2/8$; a sum of squares is not the square of the sum.
      - text: $\pi^4/24$
        why: The constant term has been left out of Parseval's identity.
    solution: |
      The terms of the required sum $S$ are proportional to the squares of the Fourier coefficients, so use Parseval's identity:
      the mean square of the function equals the square of the constant term plus half the sum of the squares of the other coefficients.

      $$\frac{1}{2\pi}\int_{-\pi}^{\pi} x^2\,dx = \frac{\pi^2}{3} = \left(\frac{\pi}{2}\right)^2 + \frac{1}{2}\left(\frac{4}{\pi}\right)^2 S$$

      Hence $8S/\pi^2 = \pi^2/12$, and $S = \pi^4/96$.
  - prompt: |
      For $-\pi < x < \pi$,

      $$x = 2\left(\sin x - \frac{\sin 2x}{2} + \frac{\sin 3x}{3} - \cdots\right)$$

      The sum $1 - \frac{1}{3} + \frac{1}{5} - \frac{1}{7} + \cdots$ equals
    right:
      - text: $\pi/4$
    wrong:
      - text: $\pi/2$
        why: The factor 2 before the bracket has been dropped.
      - text: $\pi/8$
        why: That equates the series to $\pi/4$; the required signs arise at $x = \pi/2$, where the left side is $\pi/2$.
      - text: $\ln 2$
        why: That is $1 - 1/2 + 1/3 - \cdots$, which has the even terms too.
    solution: |
      Put $x = \pi/2$. Then $\sin 2x$, $\sin 4x$, … are zero, and $\sin x$, $\sin 3x$, $\sin 5x$, … are $1, -1, 1, \ldots$, so the
      bracket is the required sum $S$. Hence $\pi/2 = 2S$, and $S = \pi/4$.
