title: Resonance and what limits it
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
family: resonant-amplitude
marks: 2
text: >
  When does resonance occur in a machine, and what keeps its steady amplitude finite at that condition?
points:
  - of:
      - text: It occurs when the frequency of the exciting force equals a natural frequency.
        terms:
          - natural | ωn | wn | ω n | fn
          - >-
            equal | same | coincide | match | close to | near | approaches | reaches | ω ωn | w wn | ratio is 1 |
            unity
      - text: Damping limits the amplitude, by dissipating the energy put in during each cycle.
        terms:
          - damping | damper | dashpot | friction | dissipation | dissipate | energy loss
solution: |
  **Resonance** occurs when the frequency of the exciting force equals a natural frequency of the machine, and the
  amplitude builds up to a large value.

  The spring and inertia forces then cancel, and only **damping** limits the amplitude. With a force of amplitude
  $F_0$ and a viscous damping coefficient $c$, it is $X = F_0/(c\,\omega_n)$.
