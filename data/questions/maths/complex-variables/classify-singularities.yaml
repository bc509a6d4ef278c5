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
      The numerator is $({{ a }}z)^2/2 - \cdots$, with a zero of order 2. The pole is therefore of order
      ${{ n }} - 2 = {{ two_less }}$.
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
      so does its product with $z^{ {{ n }} }$.
  - prompt: At $z = 0$, the function $f(z) = \dfrac{ {{ a }}z - \sin {{ a }}z}{z^3}$ has
    right:
      - text: a removable singularity
    wrong:
      - text: a pole of order 3
        why: The numerator also vanishes at the origin, to the third order.
      - text: a pole of order 2
        why: The terms in $z$ cancel in the numerator.
      - text: an essential singularity
        why: The Laurent series has no negative powers.
    solution: |
      The numerator is $({{ a }}z)^3/6 - \cdots$, so $f$ has a finite limit at the origin and its series has
      no negative powers.
