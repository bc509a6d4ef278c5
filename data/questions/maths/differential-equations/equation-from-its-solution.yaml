title: The differential equation that has a given solution
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  a: {from: 2, to: 5, step: 1, exact: true}
  b: {from: 2, to: 6, step: 1, exact: true}
  c: {from: 2, to: 7, step: 1, exact: true}
let:
  twice: 2 * a
  both: a^2 + b^2
  square: a^2
  spin: b^2
  other: 2 * b
require:
  - a != b
pools:
  - prompt: Which one of the following equations has $y = {{ c }}e^{-{{ a }}x}\sin {{ b }}x$ as a solution?
    right:
      - text: $y'' + {{ twice }}y' + {{ both }}y = 0$
    wrong:
      - text: $y'' - {{ twice }}y' + {{ both }}y = 0$
        why: Its solutions grow, since its roots have a positive real part.
      - text: $y'' + {{ twice }}y' + {{ spin }}y = 0$
        why: The product of the roots includes the square of their real part.
      - text: $y'' + {{ a }}y' + {{ both }}y = 0$
        why: The sum of the roots is twice their real part.
      - text: $y'' + {{ other }}y' + {{ both }}y = 0$
        why: The real and imaginary parts of the roots are interchanged.
    solution: |
      The solution comes from the roots $m = -{{ a }} \pm {{ b }}i$. Their sum is $-{{ twice }}$ and their product is
      ${{ a }}^2 + {{ b }}^2 = {{ both }}$, so the auxiliary equation is $m^2 + {{ twice }}m + {{ both }} = 0$.
  - prompt: Which one of the following equations has $y = ({{ b }} + {{ c }}x)e^{-{{ a }}x}$ as a solution?
    right:
      - text: $y'' + {{ twice }}y' + {{ square }}y = 0$
    wrong:
      - text: $y'' - {{ twice }}y' + {{ square }}y = 0$
        why: Its repeated root is positive.
      - text: $y'' - {{ square }}y = 0$
        why: Its roots are distinct, so no solution holds a factor $x$.
      - text: $y'' + {{ a }}y' = 0$
        why: Its solutions are a constant plus an exponential, with no factor $x$.
      - text: $y'' + {{ twice }}y' - {{ square }}y = 0$
        why: The product of two equal roots is positive.
    solution: |
      The factor $x$ shows that $m = -{{ a }}$ is a repeated root, so the auxiliary equation is
      $(m + {{ a }})^2 = m^2 + {{ twice }}m + {{ square }} = 0$.
