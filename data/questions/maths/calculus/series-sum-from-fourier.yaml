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
      At $x = 0$ each cosine is 1 and the signs alternate. If the sum is $S$, then $0 = \pi^2/3 - 4S$, so
      $S = \pi^2/12$.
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
        why: The sum of the squares is not the square of the sum.
      - text: $\pi^4/24$
        why: The constant term has been left out of Parseval's identity.
    solution: |
      The terms are the squares of the coefficients, so use Parseval's identity. The mean square of $|x|$
      is $\pi^2/3 = \pi^2/4 + \frac{1}{2}(16/\pi^2)S$, which gives $S = \pi^4/96$.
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
        why: The even terms vanish at $x = \pi/2$, not at $x = \pi/4$.
      - text: $\ln 2$
        why: That is $1 - 1/2 + 1/3 - \cdots$, which has the even terms too.
    solution: |
      At $x = \pi/2$ the even terms vanish and the odd ones alternate in sign. So $\pi/2 = 2S$, and
      $S = \pi/4$.
