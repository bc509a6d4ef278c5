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
  It is an auxiliary mass on a spring, attached to the machine.

  Its natural frequency is tuned to the forcing frequency.

  Its spring force then cancels the exciting force, so the machine stays still.

  It creates two new resonances, so it suits only a machine of constant speed.
