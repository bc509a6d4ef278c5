title: Derivation of the best speed of a Pelton wheel
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: pelton
text: |
  Derive the hydraulic efficiency of a Pelton wheel, based on the energy of its jet and allowing for friction in the
  buckets. Obtain the bucket speed for maximum efficiency, and the value of that efficiency. Explain why real wheels depart from
  the ideal speed and the ideal bucket angle.
points:
  - each: 2
    of:
      - text: The relative velocity is $V - u$ at inlet and $k(V - u)$ at outlet.
        terms: [relative velocity, 'k(V − u) | k(V - u) | k(V1 - u) | k Vr1']
      - text: The change of whirl is $(V - u)(1 + k\cos\phi)$.
        terms: [whirl | tangential, 1 + k cos | 1 - k cos]
      - text: The power divided by the kinetic energy of the jet gives $2u(V - u)(1 + k\cos\phi)/V^2$.
        terms: ['2u(V − u) | 2u(V - u) | 2u(V1 - u) | 2(V - u)u']
      - text: It is maximum at half the jet speed, where it is $(1 + k\cos\phi)/2$.
        terms: ['half the jet | half of the jet | u = V/2 | u = V1/2 | u/V = 0.5']
      - text: Windage and bearing losses lower the best ratio to about 0.46.
        terms: [windage | bearing, 0.46 | 0.45 | 0.47 | 0.44]
      - text: The water must clear the next bucket.
        terms: [next bucket | following bucket | succeeding bucket, clear | strike | hit | interfere | miss]
solution: |
  Let the jet move at $V$ and the buckets at $u$. The relative velocity is $V - u$ at inlet. Friction reduces it to $k(V - u)$ at outlet, where $k$ is
  the bucket friction coefficient, and the bucket deflects it through $180^\circ - \phi$. The whirl velocities at inlet and outlet,
  both in the direction of $u$, are

  $$V_{w1} = V, \qquad V_{w2} = u - k(V - u)\cos\phi$$

  So the change of whirl is $(V - u)(1 + k\cos\phi)$, and the force on the buckets is $\rho Q$ times this.

  The wheel takes the whole discharge, so its power is $\rho Qu(V - u)(1 + k\cos\phi)$. Dividing by the kinetic energy
  supplied, $\rho QV^2/2$,

  $$\eta = \frac{2u(V - u)(1 + k\cos\phi)}{V^2}$$

  Setting $d\eta/du = 0$ gives $V - 2u = 0$: the buckets should move at half the jet speed. Substituting $u = V/2$,
  $\eta_{\max} = (1 + k\cos\phi)/2$.

  Windage and bearing losses grow with speed, so real wheels run best at about $u/V = 0.46$. The angle $\phi$ is made
  10° to 20°, not zero, so that the water clears the next bucket.
solution_figure: fluids.turbomachinery.pelton_triangles_in_symbols
