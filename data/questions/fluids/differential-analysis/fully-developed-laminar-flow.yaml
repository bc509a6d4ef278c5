title: Exact solutions for laminar flow
exams: [gate, ese]
difficulty: easy
level: recall
text: An incompressible Newtonian fluid is in steady, fully developed laminar flow along a straight horizontal passage of constant section.
statements:
  about: such flows
  right:
    - {text: 'In a circular pipe, the maximum velocity is twice the mean.', why: 'The profile is the paraboloid $u = 2\bar V(1 - r^2/R^2)$, where $\bar V$ is the mean.', tag: pipe}
    - {text: 'Between wide fixed plates, the maximum velocity is 1.5 times the mean.', why: The mean of a parabola is two-thirds of its peak., tag: plates}
    - {text: 'In a circular pipe, the shear stress varies linearly with the radius.', why: 'A force balance gives $\tau = -(r/2)\,dp/dx$.', tag: shear}
    - {text: The convective acceleration is zero at every point., why: The velocity does not change along the straight streamlines., tag: inertia}
    - {text: 'In Couette flow with no pressure gradient, the shear stress is uniform across the gap.', why: The velocity profile is a straight line., tag: couette}
    - {text: 'In a circular pipe, the Darcy friction factor is inversely proportional to the Reynolds number.', why: 'It is $64/Re$.', tag: friction}
  wrong:
    - {text: 'In a circular pipe, the maximum velocity is 1.5 times the mean.', why: It is twice the mean; 1.5 is for parallel plates., tag: [pipe, plates]}
    - {text: 'Between wide fixed plates, the shear stress is maximum at the mid-plane.', why: It is zero there and greatest at the plates., tag: shear}
    - {text: 'In a circular pipe, the local velocity equals the mean at half the radius.', why: 'The profile is $u = 2\bar V(1 - r^2/R^2)$, which equals the mean at $R/\sqrt2$.', tag: mean}
    - {text: The pressure gradient increases in magnitude with distance along the passage., why: It is constant in fully developed flow., tag: inertia}
    - {text: 'In Couette flow with no pressure gradient, the velocity profile across the gap is a parabola.', why: 'With $d^2u/dy^2 = 0$ it is linear.', tag: couette}
    - {text: 'In a circular pipe, the Darcy friction factor rises in proportion to the relative roughness.', why: In laminar flow it depends on the Reynolds number alone., tag: friction}
solution: |
  The inertia terms of the Navier–Stokes equations vanish, leaving $\mu\nabla^2u = dp/dx$, a constant. Integrating
  this, with no slip at the walls, gives the velocity profile, and from it the discharge and the shear stress.
