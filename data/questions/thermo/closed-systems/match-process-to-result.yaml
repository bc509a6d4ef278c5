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
    - [Heating in a rigid vessel, '$W = 0$ and $\Delta U = Q > 0$', 'The boundary does not move, so all the heat is stored as internal energy.']
    - [Reversible heating at constant pressure, '$Q = \Delta H > 0$', 'The work is $p\,\Delta V$, so $Q = \Delta(U + pV)$, the rise in enthalpy.']
    - [Reversible isothermal expansion, '$Q = W > 0$', 'The internal energy of an ideal gas depends on temperature alone, so $\Delta U = 0$.']
    - [Reversible adiabatic expansion, '$W = -\Delta U > 0$', 'No heat is transferred, so the work is done at the expense of the internal energy.']
    - [Free expansion into an insulated vacuum, '$Q = W = \Delta U = 0$', 'No heat is transferred, and there is no resisting pressure against which to do work.']
    - [Stirring by a paddle in a rigid insulated vessel, '$\Delta U = -W > 0$', 'No heat is transferred, and the work done on the gas is stored as internal energy.']
