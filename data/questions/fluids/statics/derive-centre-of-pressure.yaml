title: Derivation of the thrust on an inclined plane
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: centre-of-pressure
text: |
  A plane surface is submerged at an angle $\theta$ to the free surface of a liquid. Derive expressions for the total
  force on one face and for the depth at which it acts. Apply the result to a vertical rectangle of height $d$ with its
  top edge in the free surface.
points:
  - each: 2
    of:
      - text: The force on a strip is the pressure $\rho gy\sin\theta$ times its area.
        terms: [strip | element, y sin | ρgy sin | rho g y sin | ρgh dA | rho g h dA | wh dA]
      - text: The first moment of area gives $F = \rho gA\bar h$.
        terms: [first moment | centroid, ρgAh̄ | ρgAh | ρgAhbar | rho g A h | rho g A hbar | wAh | w A h]
      - text: The moment of the resultant equals the sum of the moments on the strips.
        terms: [moments, resultant | sum, 'y^2 dA | y² dA']
      - text: The integral is the second moment of area about the surface line.
        terms: [second moment | moment of inertia, 'y^2 dA | y² dA']
      - text: The parallel-axis theorem gives $h_p = \bar h + I_G\sin^2\theta/A\bar h$.
        terms: [parallel axis, 'I_G sin² | IG sin² | I_G sin^2 | IG sin^2']
      - text: For the rectangle, the depth is $2d/3$.
        terms: [two thirds | 2d/3]
solution: |
  Measure $y$ down the slope from the line where the plane meets the free surface. A strip of area $dA$ lies at a depth
  $y\sin\theta$, so the pressure on it gives $dF = \rho gy\sin\theta\,dA$. The first moment of area is
  $\int y\,dA = A\bar y$, so with the centroid at a depth $\bar h$,

  $$F = \rho g\sin\theta\,A\bar y = \rho gA\bar h$$

  Take moments about the same line. The moment of the resultant equals the sum for the strips:

  $$Fy_p = \rho g\sin\theta\int y^2\,dA = \rho g\sin\theta\,I_0$$

  Here $y_p$ locates the centre of pressure, and $I_0$ is the second moment of area about that line. By the parallel axis theorem
  $I_0 = I_G + A\bar y^2$, where $I_G$ is about the centroid. Dividing by $F$, and multiplying by $\sin\theta$ to obtain the depth $h_p$,

  $$y_p = \bar y + \frac{I_G}{A\bar y}, \qquad h_p = \bar h + \frac{I_G\sin^2\theta}{A\bar h}$$

  For the rectangle, $\theta = 90°$, $\bar h = d/2$ and $I_G/A = d^2/12$. So $h_p = d/2 + d/6 = 2d/3$, two thirds of its height.
