title: Derivation of the bending equation
exams: [rpsc, ese, diploma]
difficulty: medium
level: multi-step
family: flexure-formula
text: >
  State three assumptions of the theory of simple bending. With a sketch, derive
  $M/I = \sigma/y = E/R$, and show that the neutral axis passes through the centroid of the section.
points:
  - heading: Assumptions
    take: 3
    of:
      - {text: Plane cross-sections remain plane., terms: [plane, remain | remains | stay | stays]}
      - {text: The material is homogeneous and isotropic., terms: [homogeneous | isotropic]}
      - {text: "Hooke's law holds, with the same modulus in tension and compression.", terms: [Hooke | elastic | same modulus]}
      - {text: 'The beam is initially straight, and bends to a radius much greater than its depth.', terms: [straight | large radius]}
      - {text: The moment acts in a plane of symmetry of the section., terms: [symmetry | symmetric | symmetrical]}
  - heading: Derivation
    of:
      - {text: 'A fibre at $y$ from the neutral layer has the strain $y/R$.', terms: [strain, y/R]}
      - {text: 'Its stress is $\sigma = Ey/R$.', terms: [stress | Hooke, Ey/R | E/R]}
      - {text: 'The net axial force is zero, so $\int y\,dA = 0$ and the neutral axis is centroidal.', terms: [force | first moment, centroid | centroidal]}
      - {text: 'The moment of the stresses is $M = (E/R)\int y^2\,dA = EI/R$.', terms: [moment, EI/R | second moment | moment of inertia]}
  - heading: Sketch
    sketch: true
    of: ['A bent element with its neutral layer, $R$ and $y$ marked.']
solution: |
  **Assumptions.** The beam is initially straight, homogeneous and isotropic. It obeys Hooke's law, with
  the same modulus in tension and compression. The moment acts in a plane of symmetry, and plane
  cross-sections remain plane.

  **Strain and stress.** Let a short element bend so that its neutral layer, whose length does not
  change, has the radius $R$ and subtends an angle $\theta$. A fibre at $y$ from that layer had the length $R\theta$
  before bending, and now has the length $(R + y)\theta$. Its strain and, by Hooke's law, its stress are

  $$\varepsilon = \frac{(R + y)\theta - R\theta}{R\theta} = \frac{y}{R}, \qquad \text{so} \quad \sigma = \frac{Ey}{R}$$

  **Neutral axis.** A strip of the section, of area $dA$, carries the force $\sigma\,dA$. The net axial force is zero: $\int \sigma\,dA = (E/R)\int y\,dA = 0$. The first moment
  of the area about the neutral axis vanishes, so that axis passes through the centroid.

  **Moment.** The force on the strip has the moment $\sigma y\,dA$ about the neutral axis, and the sum of these resists the applied moment. With the second moment of area $I = \int y^2\,dA$,

  $$M = \int \sigma y\,dA = \frac{E}{R}\int y^2\,dA = \frac{EI}{R}, \qquad \text{hence} \quad \frac{M}{I} = \frac{\sigma}{y} = \frac{E}{R}$$
solution_figure: strength.bending.bent_element
