title: Particular integral when the forcing solves the homogeneous equation
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  w: {from: 2, to: 6, step: 1, exact: true}
  k: {from: 2, to: 6, step: 1, exact: true}
let:
  square: w^2
  force: 2 * w * k
  twice: 2 * k
  double: 2 * w
pools:
  - prompt: A particular integral of $y'' + {{ square }}y = {{ force }}\cos {{ w }}x$ is
    right:
      - text: ${{ k }}x\sin {{ w }}x$
    wrong:
      - text: ${{ k }}x\cos {{ w }}x$
        why: Substituting it gives a term in $\sin {{ w }}x$ on the right, not one in $\cos {{ w }}x$.
      - text: ${{ k }}\sin {{ w }}x$
        why: That solves the homogeneous equation, so it gives zero on the left.
      - text: ${{ twice }}x\sin {{ w }}x$
        why: That takes the left side as ${{ w }}A\cos {{ w }}x$, omitting the factor 2 from differentiating the product twice.
      - text: $-{{ k }}x\sin {{ w }}x$
        why: That gives the forcing term with the wrong sign.
    solution: |
      The complementary function is $C_1\cos {{ w }}x + C_2\sin {{ w }}x$, which already contains the forcing term. So the trial solution
      needs a factor $x$: take $y = Ax\sin {{ w }}x$. Then $y'' = {{ double }}A\cos {{ w }}x - {{ square }}Ax\sin {{ w }}x$, and

      $$y'' + {{ square }}y = {{ double }}A\cos {{ w }}x = {{ force }}\cos {{ w }}x$$

      Hence $A = {{ force }}/{{ double }} = {{ k }}$, and the particular integral is ${{ k }}x\sin {{ w }}x$.
  - prompt: A particular integral of $y'' - {{ double }}y' + {{ square }}y = {{ twice }}e^{ {{ w }}x}$ is
    right:
      - text: ${{ k }}x^2e^{ {{ w }}x}$
    wrong:
      - text: ${{ k }}xe^{ {{ w }}x}$
        why: The root is repeated, so this too solves the homogeneous equation.
      - text: ${{ twice }}x^2e^{ {{ w }}x}$
        why: The second derivative of $x^2$ is 2, which must be divided out.
      - text: ${{ twice }}e^{ {{ w }}x}$
        why: That solves the homogeneous equation, so it gives zero on the left.
      - text: $-{{ k }}x^2e^{ {{ w }}x}$
        why: That gives the forcing term with the wrong sign.
    solution: |
      The auxiliary equation $(m - {{ w }})^2 = 0$ has a repeated root, so $e^{ {{ w }}x}$ and $xe^{ {{ w }}x}$ are both in the complementary function.
      Take $y = Ax^2e^{ {{ w }}x}$. Then

      $$y' = A(2x + {{ w }}x^2)e^{ {{ w }}x}, \qquad y'' = A(2 + 2 \times {{ double }}x + {{ square }}x^2)e^{ {{ w }}x}$$

      On substitution the terms in $x$ and $x^2$ cancel, leaving $2Ae^{ {{ w }}x} = {{ twice }}e^{ {{ w }}x}$. Hence $A = {{ k }}$, and the particular
      integral is ${{ k }}x^2e^{ {{ w }}x}$.
