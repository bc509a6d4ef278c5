title: Match processes of an ideal gas with their results
exams: [gate, ese, ssc]
difficulty: easy
level: direct
text: >
  A fixed mass of an ideal gas with constant specific heats undergoes a process. $Q$ is the heat added
  to it and $W$ is the work done by it. Match each process with its result.
pairs:
  headings: [Process, Result]
  of:
    - [Heating in a rigid vessel, '$W = 0$ and $\Delta U = Q > 0$']
    - [Reversible heating at constant pressure, '$Q = \Delta H > 0$']
    - [Reversible isothermal expansion, '$Q = W > 0$']
    - [Reversible adiabatic expansion, '$W = -\Delta U > 0$']
    - [Free expansion into an insulated vacuum, '$Q = W = \Delta U = 0$']
    - [Stirring by a paddle in a rigid insulated vessel, '$\Delta U = -W > 0$']
solution: |
  Apply the first law, $Q = \Delta U + W$, and find which term the process fixes. Boundary work needs a change of
  volume against a resisting pressure, and the internal energy of an ideal gas depends on its temperature alone.
