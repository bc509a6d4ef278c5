title: Bernoulli's equation from Euler's equation
exams: [ese, rpsc]
difficulty: medium
level: multi-step
text: >
  With a sketch of a fluid element, derive Euler's equation of motion along a streamline, and from it
  Bernoulli's equation. State the assumptions made, and say what each term of the result represents.
points:
  - heading: Assumptions
    each: 0.5
    of:
      - {text: The flow is steady., terms: [steady]}
      - {text: The fluid is inviscid., terms: [inviscid | frictionless | non-viscous | no friction | ideal]}
      - {text: The fluid is incompressible., terms: [incompressible | constant density]}
      - {text: The points compared lie on one streamline., terms: [one streamline | same streamline | single streamline | streamline flow | flow is along | flows along | irrotational]}
  - heading: Sketch
    sketch: true
    of: ['An element on a streamline, with the pressure forces on its ends and its weight.']
  - heading: Derivation
    each: 1.5
    of:
      - {text: 'The net force along the streamline, from pressure and weight, is $-dp\,dA - \rho g\,dA\,dz$.', terms: [pressure, weight | gravity]}
      - {text: 'It equals the mass times the acceleration $V\,dV/ds$, which gives $dp/\rho + V\,dV + g\,dz = 0$.', terms: [acceleration, mass | second law]}
      - {text: 'Integration gives $p/(\rho g) + V^2/(2g) + z = \text{constant}$.', terms: [integrate | integrating | integration, constant]}
  - heading: Meaning
    each: 0.5
    of:
      - {text: '$p/(\rho g)$ is the pressure head.', terms: [pressure head | flow work | pressure energy]}
      - {text: '$V^2/(2g)$ is the velocity head.', terms: [velocity head | kinetic]}
      - {text: '$z$ is the elevation head.', terms: [elevation | datum | potential]}
solution: |
  Assume steady flow of an inviscid, incompressible fluid along one streamline, with gravity the only body
  force and no shaft work.

  Take an element of length $ds$ and section $dA$, which rises by $dz$ along its length. The pressure on its
  ends and the component of its weight give a force in the direction of flow of

  $$p\,dA - (p + dp)\,dA - \rho g\,dA\,ds\,\frac{dz}{ds} = -dp\,dA - \rho g\,dA\,dz$$

  Its mass is $\rho\,dA\,ds$, and in steady flow its acceleration is $V\,dV/ds$. Newton's second law,
  divided by $\rho\,dA$, is Euler's equation:

  $$\frac{dp}{\rho} + V\,dV + g\,dz = 0$$

  Integrating at constant density, and dividing by $g$, gives Bernoulli's equation:

  $$\frac{p}{\rho g} + \frac{V^2}{2g} + z = \text{constant}$$

  The terms are the pressure head, the velocity head and the elevation head: the flow work, kinetic energy
  and potential energy of a unit weight of fluid.
solution_figure: fluids.bernoulli.streamline_element
