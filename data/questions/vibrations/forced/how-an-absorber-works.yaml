title: How a dynamic absorber works
exams: [ese, rpsc]
difficulty: easy
level: recall
text: >
  Explain how an undamped dynamic vibration absorber works, and state its main limitation.
points:
  - of:
      - text: It is an auxiliary mass on a spring, attached to the machine.
        terms: [mass, spring]
      - text: Its natural frequency is tuned to the forcing frequency.
        terms: [tuned | equal | equals, frequency]
      - text: Its spring force then cancels the exciting force, so the machine stays still.
        terms: [cancels | opposite | balances]
      - text: It creates two new resonances, so it suits only a machine of constant speed.
        terms: [two | constant speed | narrow]
solution: |
  The absorber is a small mass $m$ on a spring of stiffness $k$, attached to the machine. Its natural frequency
  $\sqrt{k/m}$ is tuned to the forcing frequency.

  The absorber then vibrates in opposite phase to the exciting force, with such an amplitude that its spring force cancels that force at every
  instant. There is no net force on the machine, which remains at rest while the absorber vibrates.

  The added mass is a second degree of freedom, so there are now two resonances, one on each side of the tuned
  frequency. It therefore suits only a machine of constant speed.
