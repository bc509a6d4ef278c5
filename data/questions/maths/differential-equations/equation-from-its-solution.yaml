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
        why: That takes the product of the roots as ${{ b }}^2$; it is ${{ a }}^2 + {{ b }}^2$.
      - text: $y'' + {{ a }}y' + {{ both }}y = 0$
        why: That takes the sum of the roots as $-{{ a }}$; it is twice their real part, $-{{ twice }}$.
      - text: $y'' + {{ other }}y' + {{ both }}y = 0$
        why: The real and imaginary parts of the roots are interchanged.
    solution: |
      A solution $e^{px}\sin qx$ corresponds to the roots $p \pm qi$ of the auxiliary equation, here $m = -{{ a }} \pm {{ b }}i$.
      Their sum is $-{{ twice }}$ and their product is ${{ a }}^2 + {{ b }}^2 = {{ both }}$, so the auxiliary equation is
      $m^2 + {{ twice }}m + {{ both }} = 0$. The differential equation is $y'' + {{ twice }}y' + {{ both }}y = 0$.
  - prompt: Which one of the following equations has $y = ({{ b }} + {{ c }}x)e^{-{{ a }}x}$ as a solution?
    right:
      - text: $y'' + {{ twice }}y' + {{ square }}y = 0$
    wrong:
      - text: $y'' - {{ twice }}y' + {{ square }}y = 0$
        why: Its repeated root is $+{{ a }}$, which gives $e^{ {{ a }}x}$ in place of $e^{-{{ a }}x}$.
      - text: $y'' - {{ square }}y = 0$
        why: Its roots $\pm {{ a }}$ are distinct, so no solution contains the factor $x$.
      - text: $y'' + {{ a }}y' = 0$
        why: Its solutions are a constant plus an exponential, with no factor $x$.
      - text: $y'' + {{ twice }}y' - {{ square }}y = 0$
        why: The constant term is the product of the roots, $(-{{ a }})^2 = +{{ square }}$; here it has the wrong sign.
    solution: |
      A solution $(C_1 + C_2x)e^{mx}$ corresponds to a repeated root $m$ of the auxiliary equation, here $m = -{{ a }}$. The auxiliary equation is
      $(m + {{ a }})^2 = m^2 + {{ twice }}m + {{ square }} = 0$, so the differential equation is $y'' + {{ twice }}y' + {{ square }}y = 0$.
