title: Newton's law of viscosity
exams: [rpsc, diploma]
difficulty: easy
level: recall
family: viscosity-law
text: State Newton's law of viscosity, and give the SI unit of dynamic viscosity.
points:
  - of:
      - text: The shear stress between layers of a fluid is proportional to the velocity gradient across them.
        terms: [shear stress, proportional, gradient | rate of shear | strain rate | rate of deformation | du/dy]
      - text: The unit of dynamic viscosity is the pascal second.
        terms: [pascal second | Pa s | Pa·s | Pa.s | Ns/m | N s/m | N·s/m | kg/ms | kg/m s]
solution: >
  The shear stress between adjacent layers of a fluid is proportional to the velocity gradient normal
  to them: $\tau = \mu\,du/dy$. The constant $\mu$ is the dynamic viscosity, and its SI unit is the pascal
  second (Pa·s).
