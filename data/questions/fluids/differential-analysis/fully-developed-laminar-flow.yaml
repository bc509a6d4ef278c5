title: Exact solutions for laminar flow
exams: [gate, ese]
difficulty: easy
level: recall
text: An incompressible Newtonian fluid is in steady, fully developed laminar flow along a straight horizontal passage of constant section.
statements:
  about: such flows
  right:
    - {text: 'In a circular pipe, the maximum velocity is twice the mean.', why: 'The profile is the paraboloid $u = 2\bar V(1 - r^2/R^2)$, where $\bar V$ is the mean.', tag: pipe}
    - {text: 'Between wide fixed plates, the maximum velocity is 1.5 times the mean.', why: 'The profile is a parabola, whose mean height is two-thirds of its peak, so $u_{\max} = 1.5\bar V$.', tag: plates}
    - {text: 'In a circular pipe, the shear stress varies linearly with the radius.', why: 'On a coaxial cylinder of fluid the shear force balances the pressure force, so $\tau = -(r/2)\,dp/dx$, with $dp/dx$ constant.', tag: shear}
    - {text: The convective acceleration is zero at every point., why: The velocity does not change along the straight streamlines., tag: inertia}
    - {text: 'In Couette flow with no pressure gradient, the shear stress is uniform across the gap.', why: 'With no pressure gradient $d^2u/dy^2 = 0$, so the profile is linear and $\tau = \mu\,du/dy$ is constant.', tag: couette}
    - {text: 'In a circular pipe, the Darcy friction factor is inversely proportional to the Reynolds number.', why: 'Equating the Hagen–Poiseuille loss $32\mu VL/(\rho gD^2)$ to $fLV^2/(2gD)$ gives $f = 64/Re$.', tag: friction}
  wrong:
    - {text: 'In a circular pipe, the maximum velocity is 1.5 times the mean.', why: It is twice the mean; 1.5 is for parallel plates., tag: [pipe, plates]}
    - {text: 'Between wide fixed plates, the shear stress is maximum at the mid-plane.', why: 'By symmetry $du/dy = 0$ at the mid-plane, so the shear stress is zero there and maximum at the plates.', tag: shear}
    - {text: 'In a circular pipe, the local velocity equals the mean at half the radius.', why: 'The profile is $u = 2\bar V(1 - r^2/R^2)$, which equals the mean at $R/\sqrt2$.', tag: mean}
    - {text: The pressure gradient increases in magnitude with distance along the passage., why: 'The profile, and so the wall shear stress, is the same at every section, so the pressure gradient is constant.', tag: inertia}
    - {text: 'In Couette flow with no pressure gradient, the velocity profile across the gap is a parabola.', why: 'With no pressure gradient $d^2u/dy^2 = 0$, so the profile is linear.', tag: couette}
    - {text: 'In a circular pipe, the Darcy friction factor rises in proportion to the relative roughness.', why: 'In laminar flow $f = 64/Re$, whatever the roughness.', tag: friction}
