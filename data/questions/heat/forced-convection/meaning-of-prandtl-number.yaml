title: Meaning of the Prandtl number
exams: [rpsc, ese]
difficulty: easy
level: recall
family: plate-boundary-layer
text: |
  Define the Prandtl number. What is its significance for the flow over a heated plate?
points:
  - each: 1
    of:
      - text: It is the ratio of momentum diffusivity to thermal diffusivity.
        terms: [momentum | kinematic viscosity | viscosity, diffusivity | conductivity]
      - text: It sets the relative thickness of the velocity and thermal boundary layers.
        terms: [thickness | thicker | thinner, layers]
solution: |
  It is the ratio of the momentum diffusivity to the thermal diffusivity: $\mathrm{Pr} = \nu/\alpha = \mu c_p/k$.

  It sets the relative thickness of the velocity and thermal boundary layers. When it exceeds 1, the thermal layer is
  the thinner.
