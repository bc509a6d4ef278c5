title: Transmissibility and the range of isolation
exams: [rpsc, ese]
difficulty: easy
level: recall
family: transmissibility
marks: 2
text: >
  Define the force transmissibility of a machine's mounting. What value must the ratio of forcing frequency to
  natural frequency exceed for the mounting to isolate?
points:
  - of:
      - text: It is the amplitude of the force passed to the foundation divided by that of the exciting force.
        terms:
          - transmitted | passed | transferred | reaching | reaches | foundation | floor | ground | Ft
          - >-
            exciting | excitation | applied | impressed | disturbing | unbalanced | input | external | generated |
            produced | F0 | Fo
      - text: The frequency ratio must exceed $\sqrt{2}$, or 1.414.
        terms:
          - '√2 | 1.414 | 1.41 | 1.4 | root 2 | root two | root of 2 | root of two | sqrt 2'
solution: |
  **Transmissibility** is the amplitude of the force transmitted to the foundation divided by the amplitude of the
  exciting force, $F_T/F_0$.

  It is less than 1, so that the mounting isolates, only when the frequency ratio $\omega/\omega_n$ is **above
  1.414**, that is, $\omega > \sqrt{2}\,\omega_n$. This holds whatever the viscous damping.
