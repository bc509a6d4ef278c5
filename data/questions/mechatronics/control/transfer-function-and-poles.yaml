title: Transfer function, and the poles of a stable system
exams: [ese, rpsc]
difficulty: easy
level: recall
text: Define the transfer function of a linear time-invariant system. Where in the $s$-plane must its poles lie if the system is to be stable?
points:
  - heading: Definition
    each: 0.5
    of:
      - text: It is the Laplace transform of the output divided by that of the input.
        terms: [Laplace, output | response, input | excitation]
      - text: All initial conditions are taken as zero.
        terms: [initial | initially, zero | rest | relaxed]
  - heading: Stability
    of:
      - text: Every pole must lie in the left half of the plane, with a negative real part.
        terms: [left | negative real | LHP | LHS]
solution: |
  The transfer function is the ratio of the Laplace transform of the output to that of the input,
  $G(s) = Y(s)/U(s)$, with all initial conditions zero.

  The system is stable if every pole, or root of the denominator, has a negative real part: that is,
  if all lie in the left half of the $s$-plane and none on the imaginary axis.
