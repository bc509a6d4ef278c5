title: Velocity, stream function and vorticity of a plane flow
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  a: {of: [2, 3, 4, 5, 6, 7, 8]}
  b: {of: [2, 3, 5, 7, 9]}
let:
  twice_a: 2 * a
  twice_b: 2 * b
require: [a != b]
text: >
  In a steady, two-dimensional, incompressible flow, the $x$-component of velocity is
  $u = {{ twice_a }}xy + {{ twice_b }}x$ in consistent units. The $y$-component $v$ is zero all along the line $y = 0$.
pools:
  - prompt: The component $v$ is
    solution: >
      Continuity gives $\partial v/\partial y = -\partial u/\partial x = -{{ twice_a }}y - {{ twice_b }}$.
      Integrating from $v = 0$ at $y = 0$, $v = -{{ a }}y^2 - {{ twice_b }}y$.
    right: ['$-{{ a }}y^2 - {{ twice_b }}y$']
    wrong:
      - {text: '${{ a }}y^2 + {{ twice_b }}y$', why: 'Continuity makes $\partial v/\partial y$ the negative of $\partial u/\partial x$.'}
      - {text: '$-{{ twice_a }}y^2 - {{ twice_b }}y$', why: 'The integral of $y$ is $y^2/2$.'}
      - {text: '$-{{ a }}y^2$', why: 'The second term of $u$ also contributes to $\partial u/\partial x$.'}
      - {text: '$-{{ twice_a }}xy$', why: 'Continuity involves $\partial u/\partial x$, not $\partial u/\partial y$.'}
      - {text: '$-{{ a }}y^2 + {{ twice_b }}y$', why: The minus sign applies to both terms.}
  - prompt: With $u = \partial\psi/\partial y$ and $v = -\partial\psi/\partial x$, the stream function $\psi$ is, apart from a constant,
    right: ['${{ a }}xy^2 + {{ twice_b }}xy$']
    wrong:
      - {text: '${{ a }}x^2y + {{ b }}x^2$', why: 'That integrates $u$ with respect to $x$, not $y$.'}
      - {text: '${{ twice_a }}xy^2 + {{ twice_b }}xy$', why: 'The integral of $y$ is $y^2/2$.'}
      - {text: '$-{{ a }}xy^2 - {{ twice_b }}xy$', why: That follows the opposite sign convention.}
      - {text: '${{ a }}xy^2 + {{ twice_b }}x$', why: 'The second term must be integrated with respect to $y$ too.'}
      - {text: '${{ a }}xy^2 - {{ twice_b }}xy$', why: 'Its derivative with respect to $y$ has the wrong sign in the second term.'}
    solution: Integrating $u$ with respect to $y$ gives $\psi = {{ a }}xy^2 + {{ twice_b }}xy + f(x)$. On $y = 0$, $v = -\partial\psi/\partial x = -df/dx = 0$, so $f$ is a constant.
  - prompt: The $z$-component of vorticity, positive anticlockwise, is
    level: multi-step
    right: ['$-{{ twice_a }}x$']
    wrong:
      - {text: '${{ twice_a }}x$', why: 'The vorticity is $\partial v/\partial x - \partial u/\partial y$, in that order.'}
      - {text: '$-{{ a }}x$', why: 'That is the angular velocity, which is half the vorticity.'}
      - {text: '$0$', why: 'Incompressibility makes the divergence zero, not the vorticity.'}
      - {text: '${{ twice_a }}y + {{ twice_b }}$', why: 'That is the rate of stretching $\partial u/\partial x$.'}
      - {text: '$-{{ twice_a }}y - {{ twice_b }}$', why: 'That is $\partial v/\partial y$; vorticity takes the cross derivatives.'}
    solution: >
      Continuity gives $\partial v/\partial y = -\partial u/\partial x = -{{ twice_a }}y - {{ twice_b }}$. With $v = 0$ at
      $y = 0$, $v = -{{ a }}y^2 - {{ twice_b }}y$, which does not depend on $x$.
      The vorticity is $\partial v/\partial x - \partial u/\partial y = 0 - {{ twice_a }}x$.
