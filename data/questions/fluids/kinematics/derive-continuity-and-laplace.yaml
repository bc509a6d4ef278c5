title: Derivation of the continuity and Laplace equations
exams: [ese, rpsc]
difficulty: medium
level: multi-step
text: |
  Derive the continuity equation in Cartesian coordinates for a general flow. Hence show that the potential and the
  stream function of a plane, incompressible, irrotational flow both satisfy Laplace's equation, and that their contours
  cross at right angles.
points:
  - each: 2
    of:
      - text: The net outflow of mass across each pair of faces of a small box.
        terms: [faces, '∂(ρu) | d(ρu) | d(rho u)']
      - text: It equals the rate of decrease of the mass inside.
        terms: [decrease | accumulation | storage | stored, '∂ρ/∂t | dρ/dt | d(rho)/dt | drho/dt']
      - text: For constant density the divergence of the velocity is zero.
        terms: ['divergence is zero | zero divergence | div V = 0 | ∂u/∂x + ∂v/∂y = 0 | du/dx + dv/dy = 0 | dv/dy + dw/dz = 0']
      - text: Putting the gradient of the potential into continuity gives Laplace's equation.
        terms: ['∂φ/∂x | dφ/dx | dphi/dx | d(phi)/dx | grad phi', laplace | ∇²φ]
      - text: Putting the stream function into zero vorticity gives it too.
        terms: [vorticity | curl, '∂ψ/∂y | dψ/dy | dpsi/dy | d(psi)/dy']
      - text: The product of the slopes of the two contours is −1.
        terms: [slopes, product, v/u, u/v | −u/v]
solution: |
  **Continuity.** Take a fixed element $dx\,dy\,dz$ in a flow of density $\rho$ and velocity $(u, v, w)$. Of the two faces normal to $x$, one admits the mass flow
  $\rho u\,dy\,dz$, and the other discharges $[\rho u + (\partial(\rho u)/\partial x)\,dx]\,dy\,dz$. The net outflow is
  $[\partial(\rho u)/\partial x]\,dx\,dy\,dz$, and likewise for $y$ and $z$. The total equals the rate of decrease of the
  mass inside, $-(\partial\rho/\partial t)\,dx\,dy\,dz$. Dividing by the volume,

  $$\frac{\partial\rho}{\partial t} + \frac{\partial(\rho u)}{\partial x} + \frac{\partial(\rho v)}{\partial y} + \frac{\partial(\rho w)}{\partial z} = 0$$

  For constant density the divergence is zero; in a plane, $\partial u/\partial x + \partial v/\partial y = 0$.

  **Potential.** An irrotational velocity is the gradient of a potential: $u = \partial\phi/\partial x$, $v = \partial\phi/\partial y$.
  Substituting in the continuity equation gives Laplace's equation:

  $$\frac{\partial^2\phi}{\partial x^2} + \frac{\partial^2\phi}{\partial y^2} = 0$$

  **Stream function.** This is defined by $u = \partial\psi/\partial y$ and $v = -\partial\psi/\partial x$. The vorticity,
  $\partial v/\partial x - \partial u/\partial y$, is zero in irrotational flow. Substituting,

  $$\frac{\partial^2\psi}{\partial x^2} + \frac{\partial^2\psi}{\partial y^2} = 0$$

  **Orthogonality.** Along a line of constant $\psi$, $d\psi = -v\,dx + u\,dy = 0$, so $dy/dx = v/u$. Along a line of constant $\phi$,
  $d\phi = u\,dx + v\,dy = 0$, so $dy/dx = -u/v$. The product of the slopes is −1, so the lines are at right angles.
