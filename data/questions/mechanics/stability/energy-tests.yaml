title: Tests for the stability of equilibrium
exams: [gate, ese]
difficulty: easy
level: direct
statements:
  about: a conservative system with one coordinate $q$ and potential energy $V$
  right:
    - {text: Equilibrium requires $dV/dq = 0$., why: The generalised force is $-dV/dq$., tag: a}
    - {text: An equilibrium at a strict minimum of $V$ is stable., why: Any small movement meets a restoring force., tag: b}
    - {text: 'If $V$ is constant over a range of $q$, the equilibrium there is neutral.', why: No force arises anywhere in that range., tag: c}
    - {text: 'With $V = q^4$, the position $q = 0$ is stable.', why: 'It is a minimum, though the second derivative vanishes.', tag: d}
    - {text: Adding a constant to $V$ does not alter the stability., why: Only the derivatives matter., tag: a}
  wrong:
    - {text: Equilibrium requires $V = 0$., why: The zero of energy is arbitrary., tag: a}
    - {text: An equilibrium with $d^2V/dq^2 < 0$ is stable., why: That is a maximum of the energy., tag: b}
    - {text: An equilibrium with $d^2V/dq^2 = 0$ is always neutral., why: The higher derivatives then decide., tag: c}
    - {text: 'With $V = q^3$, the position $q = 0$ is stable.', why: The energy falls on one side., tag: d}
    - {text: 'With $V = \cos q$, the position $q = 0$ is stable.', why: The cosine has a maximum there.}
solution: |
  A system is in equilibrium where its potential energy is stationary, and is stable where that energy is a strict
  minimum. If the second derivative vanishes, the higher ones decide.
