title: Castigliano's theorem for deflections
exams: [ese, rpsc]
difficulty: easy
level: recall
text: >
  State Castigliano's theorem for deflections and the condition for its use. How is it applied at a point that carries
  no load?
points:
  - of:
      - text: The partial derivative of the total strain energy with respect to a load is the displacement in the direction of that load.
        terms: [derivative | differentiate, energy]
      - text: The structure must be linearly elastic, with small displacements.
        terms: [linear | linearly | Hooke]
      - text: At an unloaded point, add a dummy load, differentiate, and then set it to zero.
        terms: [dummy | fictitious | imaginary, zero]
solution: |
  The partial derivative of the total strain energy $U$ with respect to a load $P$ is the displacement of that
  load's point, in its direction: $\delta = \partial U/\partial P$. For a tie, $U = P^2L/(2AE)$ gives the familiar
  $\delta = PL/(AE)$.

  The structure must be linearly elastic, with small displacements, so that deflection is proportional to load.

  At an unloaded point there is no force to differentiate by. Add a dummy load $Q$ in the direction wanted, find
  $\partial U/\partial Q$, and only then set $Q$ to zero.
