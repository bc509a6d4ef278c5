title: Exergy and the dead state
exams: [rpsc, ese]
difficulty: medium
level: recall
marks: 2
text: Explain the terms exergy (availability) and dead state.
points:
  - of:
      - text: Exergy is the greatest useful work that a system can give in coming to equilibrium
          with its surroundings.
        terms:
          - work
          - maximum | max | greatest | largest | most | work potential
      - text: The dead state is that in which the system is in equilibrium with its surroundings, at
          their temperature and pressure.
        terms:
          - dead
          - surroundings | environment | atmosphere | ambient
          - equilibrium | same temperature | same pressure | temperature and pressure |
            pressure and temperature | T and p | p and T
solution: |
  The **exergy** of a system is the maximum useful work that it can give as it passes to the dead
  state, exchanging heat only with its surroundings. A reversible process would deliver it.

  The **dead state** is that in which the system is at rest and in equilibrium with its
  surroundings, at their temperature and pressure. Its exergy there is zero.
