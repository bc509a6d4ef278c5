title: Fourier coefficients of a quadratic
exams: [gate]
difficulty: hard
level: multi-step
givens:
  linear: {from: 2, to: 9, step: 1, exact: true}
  quadratic: {from: 2, to: 9, step: 1, exact: true}
  harmonic: {from: 2, to: 5, step: 1, exact: true}
let:
  parity: 1 if harmonic % 2 == 0 else -1
  cosine: 4 * quadratic * parity / harmonic^2
  sine: -2 * linear * parity / harmonic
  total: cosine + sine
require: [abs(total) >= 0.3]
text: |
  A function of period $2\pi$ is given by $f(x) = {{ quadratic }}x^2 + {{ linear }}x$ for
  $-\pi < x < \pi$. Its Fourier series is

  $$\frac{a_0}{2} + \sum_{n=1}^{\infty} (a_n \cos nx + b_n \sin nx)$$
ask:
  total:
    prompt: The value of $a_{ {{ harmonic }} } + b_{ {{ harmonic }} }$
    decimals: 2
    tolerance: 0.01
    slips:
      - value: cosine
        why: That is $a_{ {{ harmonic }} }$ alone; the function is not even, so its sine coefficients do not vanish.
      - value: sine
        why: That is $b_{ {{ harmonic }} }$ alone; the function is not odd, so its cosine coefficients do not vanish.
      - value: cosine - sine
        why: The integral of $\sin nx$ is $-(\cos nx)/n$; that minus sign was lost in $b_n$.
      - value: total / 2
        why: Each coefficient is $1/\pi$ times its integral over a period, not $1/(2\pi)$ times.
      - value: -total
        why: The value of $\cos n\pi$ is $+1$ for even $n$ and $-1$ for odd $n$, not the reverse.
solution: |
  The even part of $f$, ${{ quadratic }}x^2$, gives the cosine terms, and the odd part, ${{ linear }}x$, gives the sine terms.
  Integrate by parts, with $\sin n\pi = 0$ and $\cos n\pi = (-1)^n$:

  $$a_n = \frac{2}{\pi}\int_0^\pi {{ quadratic }}x^2 \cos nx\,dx = \frac{2 \times {{ quadratic }} }{\pi}\left[\frac{x^2\sin nx}{n} + \frac{2x\cos nx}{n^2} - \frac{2\sin nx}{n^3}\right]_0^\pi = {{ quadratic }} \times \frac{4(-1)^n}{n^2}$$

  $$b_n = \frac{2}{\pi}\int_0^\pi {{ linear }}x \sin nx\,dx = \frac{2 \times {{ linear }} }{\pi}\left[-\frac{x\cos nx}{n} + \frac{\sin nx}{n^2}\right]_0^\pi = {{ linear }} \times \frac{2(-1)^{n+1} }{n}$$

  For $n = {{ harmonic }}$, the sum is $a_{ {{ harmonic }} } + b_{ {{ harmonic }} } = {{ cosine }} + {{ sine }} = {{ total }}$.
examples:
  - source: scipy.integrate.quad of the defining integrals over a period.
    givens: {linear: 7, quadratic: 8, harmonic: 5}
    answers: {total: 1.52}
