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
        why: The function is not even, so its sine coefficients do not vanish.
      - value: sine
        why: The function is not odd, so its cosine coefficients do not vanish.
      - value: cosine - sine
        why: The integral of $\sin nx$ is $-(\cos nx)/n$; that minus sign was lost in $b_n$.
      - value: total / 2
        why: Each coefficient is $1/\pi$ times its integral over a period, not $1/(2\pi)$ times.
      - value: -total
        why: The value of $\cos n\pi$ is $+1$ for even $n$ and $-1$ for odd $n$, not the reverse.
solution: |
  The even part of $f$ gives the cosine terms, and the odd part gives the sine terms. Integrating by
  parts, with $\cos n\pi = (-1)^n$,

  $$a_n = \frac{2}{\pi}\int_0^\pi {{ quadratic }}x^2 \cos nx\,dx = {{ quadratic }} \times \frac{4(-1)^n}{n^2}$$

  $$b_n = \frac{2}{\pi}\int_0^\pi {{ linear }}x \sin nx\,dx = {{ linear }} \times \frac{2(-1)^{n+1} }{n}$$

  For $n = {{ harmonic }}$ these are ${{ cosine }}$ and ${{ sine }}$, whose sum is ${{ total }}$.
examples:
  - source: scipy.integrate.quad of the defining integrals over a period.
    givens: {linear: 7, quadratic: 8, harmonic: 5}
    answers: {total: 1.52}
