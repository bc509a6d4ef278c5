title: Tests for the stability of equilibrium
exams: [gate, ese]
difficulty: easy
level: direct
statements:
  about: a conservative system with one coordinate $q$ and potential energy $V$
  right:
    - {text: Equilibrium requires $dV/dq = 0$., why: 'The generalised force is $-dV/dq$, and it must vanish for equilibrium.', tag: a}
    - {text: An equilibrium at a strict minimum of $V$ is stable., why: 'Any small displacement raises $V$, so the force $-dV/dq$ acts back towards the equilibrium position.', tag: b}
    - {text: 'If $V$ is constant over a range of $q$, the equilibrium there is neutral.', why: 'The force $-dV/dq$ is zero throughout that range, so the system stays wherever it is placed.', tag: c}
    - {text: 'With $V = q^4$, the position $q = 0$ is stable.', why: 'The second derivative vanishes, but $q^4 > 0$ on both sides, so $V$ is a minimum at $q = 0$.', tag: d}
    - {text: Adding a constant to $V$ does not alter the stability., why: 'Stability depends only on the derivatives of $V$, which a constant does not change.', tag: a}
  wrong:
    - {text: Equilibrium requires $V = 0$., why: 'The datum of $V$ is arbitrary; equilibrium requires $dV/dq = 0$.', tag: a}
    - {text: An equilibrium with $d^2V/dq^2 < 0$ is stable., why: 'A negative second derivative means that $V$ is a maximum, so the equilibrium is unstable.', tag: b}
    - {text: An equilibrium with $d^2V/dq^2 = 0$ is always neutral., why: 'The higher derivatives then decide: $V = q^4$, for example, is stable at $q = 0$.', tag: c}
    - {text: 'With $V = q^3$, the position $q = 0$ is stable.', why: 'For $q < 0$ the energy falls, so the system moves away on that side and is unstable.', tag: d}
    - {text: 'With $V = \cos q$, the position $q = 0$ is stable.', why: 'At $q = 0$ the cosine is a maximum, so the equilibrium is unstable.'}
solution: |
  A system is in equilibrium where its potential energy is stationary, and is stable where that energy is a strict minimum.
