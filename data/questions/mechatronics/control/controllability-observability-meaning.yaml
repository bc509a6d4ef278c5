title: Definitions of controllability and observability
exams: [ese, rpsc]
difficulty: medium
level: recall
family: kalman-tests
text: >
  A linear time-invariant system with $n$ states is described by $\dot{x} = Ax + Bu$ and
  $y = Cx + Du$. Explain what is meant by its controllability and its observability. State Kalman's test
  for each, and say why each matters to the designer of a controller.
points:
  - heading: Controllability
    of:
      - text: Some input can take the system from any initial state to any other state.
        terms: [input | control signal | control vector, any initial state | any state | any other | desired state | final state]
      - text: The transfer takes a finite time.
        terms: [finite time | finite interval | finite period]
      - text: The test uses the matrix $[B \;\; AB \;\; \dots \;\; A^{n-1}B]$, which must have rank $n$.
        terms: [AB, rank | non-singular | nonsingular | determinant]
      - text: It lets state feedback place the closed-loop poles at will.
        terms: [feedback, poles | pole | eigenvalues]
  - heading: Observability
    of:
      - text: The initial state can be found from the output and the known input.
        terms: [state, output, found | determined | deduced | reconstructed | inferred | identified | computed | calculated | worked out]
      - text: A record of finite length is enough.
        terms: [finite, record | measurement | measurements | measuring the output | measured over | observation | observing]
      - text: The test uses the matrix with rows $C, CA, \dots, CA^{n-1}$, which must have rank $n$.
        terms: [CA, rank | non-singular | nonsingular | determinant]
      - text: It lets an observer estimate the states that are not measured.
        terms: [observer | estimator | estimate]
solution: |
  **Controllability.** The system is controllable if some input $u(t)$ can take it from any initial
  state to any other state in a finite time. This is so if and only if

  $$Q_c = \begin{bmatrix} B & AB & A^2B & \cdots & A^{n-1}B \end{bmatrix}$$

  has rank $n$. State feedback can then place the closed-loop poles wherever the designer wishes. If the
  rank is less, some mode is beyond the reach of the input.

  **Observability.** The system is observable if any initial state can be found from a record of the
  output and the input over a finite time. This is so if and only if

  $$Q_o = \begin{bmatrix} C \\ CA \\ \vdots \\ CA^{n-1} \end{bmatrix}$$

  has rank $n$. An observer can then estimate the states that are not measured, for use in feedback. If
  the rank is less, some mode leaves no trace in the output.
