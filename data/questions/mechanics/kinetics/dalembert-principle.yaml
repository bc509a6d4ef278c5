title: Statement of D'Alembert's principle
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: >
  State D'Alembert's principle. What must be added to the applied loads on a rigid body in plane motion?
points:
  - of:
      - text: The applied forces and the inertia forces on a body together are in equilibrium.
        terms: [inertia, equilibrium]
      - text: Add a force $ma$ at the centre of mass, opposite to its acceleration.
        terms: [opposite | reversed, acceleration]
      - text: Add a couple $I\alpha$, opposite to the angular acceleration.
        terms: [couple | torque | moment, angular]
solution: |
  The applied forces and the inertia forces on a body together are in equilibrium.

  Add a force $ma$ at the centre of mass, opposite to its acceleration.

  Add a couple $I\alpha$, opposite to the angular acceleration.
