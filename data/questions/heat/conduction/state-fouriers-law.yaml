title: Fourier's law of conduction
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: State Fourier's law of heat conduction, and explain the minus sign in it.
points:
  - heading: The law
    of:
      - text: The rate of conduction is proportional to the area normal to the flow and to the temperature gradient.
        terms: [area | flux, gradient | dT/dx]
  - heading: The sign
    of:
      - text: Heat flows towards the lower temperature, against the gradient.
        terms: [lower | decreasing | decreases | falling | falls | cold | colder | opposite | against]
solution: |
  The rate at which heat is conducted in a direction is proportional to the area normal to that
  direction and to the temperature gradient along it:

  $$Q = -kA\frac{dT}{dx}$$

  Here $k$ is the thermal conductivity, in W/(m·K). Heat flows towards the lower temperature, so
  $dT/dx$ is negative along the flow, and the minus sign makes $Q$ positive in that direction.
