title: Gradient, divergence and curl
exams: [gate, ese]
difficulty: easy
level: direct
text: |
  The fields in the statements below have continuous second derivatives throughout three-dimensional space.
statements:
  right:
    - text: The curl of $\nabla\phi$ is zero for every scalar field $\phi$.
      why: Each component of the curl is the difference of two equal mixed derivatives, such as $\phi_{yx} - \phi_{xy} = 0$.
      tag: gradient
    - text: The divergence of $\nabla \times \vec{F}$ is zero for every vector field $\vec{F}$.
      why: On expansion, each mixed second derivative of a component of $\vec{F}$ occurs twice, with opposite signs, so the terms cancel in pairs.
      tag: curl
    - text: The divergence of $\vec{r} = x\,\hat{i} + y\,\hat{j} + z\,\hat{k}$ is 3.
      why: The divergence is $\partial x/\partial x + \partial y/\partial y + \partial z/\partial z = 1 + 1 + 1 = 3$.
      tag: position
    - text: The curl of $\vec{r} = x\,\hat{i} + y\,\hat{j} + z\,\hat{k}$ is zero.
      why: The field $\vec{r}$ is the gradient of $(x^2 + y^2 + z^2)/2$, and the curl of a gradient is zero.
      tag: rotation
    - text: Where it is not zero, $\nabla\phi$ is normal to the level surface of $\phi$.
      why: Since $\phi$ is constant on the surface, $\nabla\phi \cdot \hat{t} = 0$ for every tangent direction $\hat{t}$.
      tag: level
    - text: If $\nabla \times \vec{F} = 0$ everywhere, the circulation of $\vec{F}$ round any closed path is zero.
      why: By Stokes' theorem the circulation equals the flux of the curl.
      tag: circulation
    - text: If $\nabla \cdot \vec{F} = 0$ everywhere, the net flux of $\vec{F}$ out of any closed surface is zero.
      why: By the divergence theorem the flux equals the volume integral of the divergence.
      tag: flux
  wrong:
    - text: The divergence of $\nabla\phi$ is zero for every scalar field $\phi$.
      why: It is $\nabla^2\phi$, which is 2 for $\phi = x^2$.
      tag: gradient
    - text: The curl of $\nabla \times \vec{F}$ is zero for every vector field $\vec{F}$.
      why: It is $\nabla(\nabla \cdot \vec{F}) - \nabla^2\vec{F}$, which need not vanish.
      tag: curl
    - text: The divergence of $\vec{r} = x\,\hat{i} + y\,\hat{j} + z\,\hat{k}$ is zero.
      why: The divergence is $\partial x/\partial x + \partial y/\partial y + \partial z/\partial z = 1 + 1 + 1 = 3$.
      tag: position
    - text: The curl of $-y\,\hat{i} + x\,\hat{j}$ is zero.
      why: The curl is $[\partial x/\partial x - \partial(-y)/\partial y]\,\hat{k} = 2\hat{k}$.
      tag: rotation
    - text: Where it is not zero, $\nabla\phi$ is tangent to the level surface of $\phi$.
      why: It is normal to that surface, pointing the way in which $\phi$ rises fastest.
      tag: level
    - text: If $\nabla \cdot \vec{F} = 0$ everywhere, the circulation of $\vec{F}$ round any closed path is zero.
      why: Circulation depends on the curl. The field $-y\,\hat{i} + x\,\hat{j}$ has zero divergence, but a non-zero circulation round the origin.
      tag: [circulation, flux]
    - text: If $\nabla \times \vec{F} = 0$ everywhere, the net flux of $\vec{F}$ out of any closed surface is zero.
      why: Flux depends on the divergence. The field $x\,\hat{i} + y\,\hat{j} + z\,\hat{k}$ has zero curl, but a net flux out of every sphere.
      tag: [circulation, flux]
