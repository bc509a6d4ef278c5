title: Two sources of drag
exams: [rpsc, diploma, ese]
difficulty: easy
level: recall
text: |
  Explain the two ways in which a stream exerts drag on a deeply submerged body. How does streamlining reduce the total?
points:
  - each: 1
    of:
      - text: Skin friction comes from shear stress on the surface.
        terms: [friction, shear | viscous | viscosity | tangential]
      - text: Form drag comes from the difference of pressure between front and rear.
        terms: [pressure, form | front | rear | behind]
      - text: Streamlining delays separation and narrows the wake.
        terms: [separation | wake]
solution: |
  **Skin friction** is the sum of the shear stresses on the surface. **Form drag** arises because the pressure behind
  the body is lower than in front.

  A long, tapering tail delays separation and narrows the wake, so the form drag falls by more than the skin friction rises.
