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
        why: That answers a forcing term in $\sin {{ w }}x$.
      - text: ${{ k }}\sin {{ w }}x$
        why: That solves the homogeneous equation, so it gives zero on the left.
      - text: ${{ twice }}x\sin {{ w }}x$
        why: Differentiating the product twice brings a factor 2.
      - text: $-{{ k }}x\sin {{ w }}x$
        why: That gives the forcing term with the wrong sign.
    solution: |
      The forcing term solves the homogeneous equation, so try $y = Ax\sin {{ w }}x$. Then
      $y'' + {{ square }}y = {{ double }}A\cos {{ w }}x$, so $A = {{ force }}/{{ double }} = {{ k }}$.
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
      The auxiliary equation has the double root {{ w }}, so try $y = Ax^2e^{ {{ w }}x}$. The left side becomes
      $2Ae^{ {{ w }}x}$, so $A = {{ twice }}/2 = {{ k }}$.
