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
solution: >
  Apply $Q = \Delta U + W$. A rigid vessel allows no boundary work, though a paddle can do work on the
  gas. Insulation makes $Q = 0$. The internal energy of an ideal gas depends on its temperature alone.
  At constant pressure $W = p\,\Delta V$, so $Q = \Delta H$. A gas does no work against a vacuum.
