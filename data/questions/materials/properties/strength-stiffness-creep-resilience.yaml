title: Four mechanical properties defined
exams: [diploma, rpsc]
difficulty: easy
level: recall
marks: 4
family: [creep-defined, resilience-defined]
text: 'Give the meaning of each of these terms for an engineering material: strength, stiffness, creep and resilience.'
points:
  - of:
      - text: Strength is the ability to carry load without yielding or breaking.
        terms: [strength, yield | yielding | fracture | breaking | failure | rupture]
      - text: Stiffness is the ability to resist elastic deformation under load.
        terms: [stiffness, deformation | deflection]
      - text: Creep is slow, permanent strain under a steady load at a high temperature.
        terms: [creep, slow | time | gradual, constant | steady | sustained]
      - text: Resilience is the ability to store energy elastically, and so to withstand shock.
        terms: [resilience, energy, elastic | elastically | shock]
solution: |
  - **Strength** is the ability to carry load without yielding or breaking. The yield strength and the
    tensile strength measure it.
  - **Stiffness** is the ability to resist elastic deformation under load. The modulus of elasticity
    measures it.
  - **Creep** is the slow, permanent strain that grows with time under a steady load, chiefly at a
    high temperature, as in turbine blades.
  - **Resilience** is the ability to store energy elastically and give it back on unloading. It lets a
    spring withstand shock.
