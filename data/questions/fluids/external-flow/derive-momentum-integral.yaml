title: Derivation of the momentum integral equation
exams: [ese, rpsc]
difficulty: medium
level: multi-step
text: |
  Derive von Kármán's integral equation for the steady, incompressible boundary layer on a flat plate in a uniform
  stream. Use it with the profile $u/U = \sin(\pi y/2\delta)$ to obtain the thickness $\delta$ of a laminar layer at a distance $x$ from the leading edge.
points:
  - each: 2
    of:
      - text: A control volume of length $dx$ spans the layer, at uniform pressure.
        terms: [control volume, 'pressure is uniform | uniform pressure | constant pressure | pressure is constant | no pressure gradient | dp/dx = 0']
      - text: By continuity, fluid enters through its top with the free-stream velocity.
        terms: [continuity | mass, top | edge, ρu dy | rho u dy]
      - text: The wall shear equals the loss of momentum flux.
        terms: [shear, 'ρu² dy | ρu^2 dy | rho u^2 dy | u(U - u)']
      - text: So $\tau_w = \rho U^2\,d\theta/dx$, with the momentum thickness $\theta$.
        terms: [momentum thickness, 'dθ/dx | dtheta/dx | d(theta)/dx']
      - text: For the sine profile, $\theta = 0.137\delta$.
        terms: [0.137 | 0.1366]
      - text: Integrating gives $\delta/x = 4.80/\sqrt{\mathrm{Re}_x}$.
        terms: ['4.80 | 4.79 | 4.795 | 4.8/sqrt(Re) | 4.8 x/sqrt(Re) | 4.8 sqrt(nu x/U) | 4.8/√Re | 4.8x/√Re']
solution: |
  Take a control volume of length $dx$ and unit width that spans the layer. The pressure is uniform, so the only force
  along the plate is that of the wall shear stress, $-\tau_w\,dx$. The mass flow through a section of the layer is $\int_0^\delta\rho u\,dy$, and its momentum flux
  is $\int_0^\delta\rho u^2\,dy$. By continuity, the increase in mass flow over $dx$ enters through the
  top, with the free-stream velocity $U$. Equating the force to the net outflow of momentum,

  $$-\tau_w = \frac{d}{dx}\int_0^\delta\rho u^2\,dy - U\frac{d}{dx}\int_0^\delta\rho u\,dy$$

  As $U$ is constant, the two integrals combine. In terms of the momentum thickness $\theta$,

  $$\tau_w = \rho U^2\frac{d\theta}{dx}, \qquad \theta = \int_0^\delta\frac{u}{U}\left(1 - \frac{u}{U}\right)dy$$

  **Sine profile.** With $\eta = y/\delta$,

  $$\theta = \delta\int_0^1\left(\sin\frac{\pi\eta}{2} - \sin^2\frac{\pi\eta}{2}\right)d\eta = \left(\frac{2}{\pi} - \frac{1}{2}\right)\delta$$

  so $\theta/\delta$ is 0.1366. By Newton's law of viscosity, $\tau_w = \mu(\partial u/\partial y)_{y=0} = \pi\mu U/(2\delta)$. Substituting both,

  $$\frac{\pi\mu U}{2\delta} = 0.1366\,\rho U^2\frac{d\delta}{dx}, \qquad \delta\,d\delta = 11.5\,\frac{\nu}{U}\,dx$$

  Integrating from $\delta = 0$ at the leading edge gives $\delta^2 = 23.0\,\nu x/U$. Hence $\delta = Cx/\sqrt{Re_x}$, where
  $Re_x = Ux/\nu$ and $C$ is 4.80.
