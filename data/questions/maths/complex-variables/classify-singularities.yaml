title: Classifying the singular point of a complex function
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  n: {from: 4, to: 7, step: 1, exact: true}
  a: {from: 2, to: 5, step: 1, exact: true}
let:
  less: n - 1
  two_less: n - 2
pools:
  - prompt: At $z = 0$, the function $f(z) = \dfrac{1 - \cos {{ a }}z}{z^{ {{ n }} }}$ has
    right:
      - text: a pole of order {{ two_less }}
    wrong:
      - text: a pole of order {{ n }}
        why: The numerator also vanishes at the origin and cancels some powers.
      - text: a pole of order {{ less }}
        why: The series of the numerator starts with $z^2$, not with $z$.
      - text: an essential singularity
        why: The Laurent series has only finitely many negative powers.
    solution: |
      Since $\cos u = 1 - u^2/2 + \cdots$, the numerator is $({{ a }}z)^2/2 - \cdots$, which has a zero of order 2. This cancels two
      powers of $z$ in the denominator, and leaves a pole of order ${{ n }} - 2 = {{ two_less }}$.
  - prompt: At $z = 0$, the function $f(z) = z^{ {{ n }} }e^{ {{ a }}/z}$ has
    right:
      - text: an essential singularity
    wrong:
      - text: a removable singularity
        why: No power of $z$ can cancel all the negative powers of the exponential series.
      - text: a simple pole
        why: The term $1/z$ is in the exponent, which produces every negative power.
      - text: a pole of order {{ n }}
        why: The Laurent series does not end at any negative power.
    solution: |
      The series $e^{ {{ a }}/z} = 1 + {{ a }}/z + {{ a }}^2/(2z^2) + \cdots$ has infinitely many negative powers, and
      so does its product with $z^{ {{ n }} }$. A point at which the Laurent series has infinitely many negative
      powers is an essential singularity.
  - prompt: At $z = 0$, the function $f(z) = \dfrac{ {{ a }}z - \sin {{ a }}z}{z^3}$ has
    right:
      - text: a removable singularity
    wrong:
      - text: a pole of order 3
        why: The numerator also vanishes at the origin, to the third order.
      - text: a pole of order 2
        why: That would need a simple zero in the numerator; its terms in $z$ cancel, and it starts with $z^3$.
      - text: an essential singularity
        why: The Laurent series has no negative powers.
    solution: |
      Since $\sin u = u - u^3/6 + \cdots$, the numerator is $({{ a }}z)^3/6 - \cdots$. So $f$ has the finite limit ${{ a }}^3/6$ at the
      origin, and its Laurent series has no negative powers. Such a singularity is removable.
