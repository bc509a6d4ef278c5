title: Basis and bias of Rayleigh's method
exams: [rpsc, ese]
level: recall
marks: 2
text: >
  Which two quantities are equated in Rayleigh's method for the fundamental frequency of a beam? How does the
  estimate compare with the true frequency when the assumed deflection curve is not exact?
points:
  - of:
      - text: The maximum kinetic energy, at the mean position, equals the maximum potential energy, at the extreme.
        terms:
          - kinetic | KE | K.E. | KEmax | Tmax
          - potential | strain energy | elastic energy | PE | P.E. | PEmax | Umax | Vmax
      - text: The estimate is higher than the true frequency.
        terms:
          - >-
            higher | too high | above | upper bound | upper limit | overestimate | overpredict | greater | larger |
            exceeds | more than | high side
solution: |
  With no damping, energy is conserved. The **maximum kinetic energy**, at the mean position, is equated to the
  **maximum potential energy**, at the extreme position, for an assumed deflection curve that fits the supports.

  An inexact curve acts as an added constraint, which stiffens the beam. The result is therefore **higher** than the
  true fundamental frequency.
