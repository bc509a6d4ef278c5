title: Derivation of the torsion equation
exams: [ese, rpsc, diploma]
difficulty: medium
level: multi-step
family: shaft-power
text: >
  Stating the assumptions, derive the equation that relates the torque on a solid circular shaft to its shear stress
  and angle of twist. Hence obtain the torque that it can carry at a given maximum stress.
points:
  - each: 2
    of:
      - text: Assume a homogeneous, isotropic material that obeys Hooke's law.
        terms:
          - 'homogeneous | isotropic | Hooke'
      - text: Assume that cross-sections remain plane and radii remain straight.
        terms:
          - 'remain plane | remains plane | stay plane | remain flat | do not warp'
      - text: If a length $L$ twists by $\theta$, a point at radius $r$ moves through the arc $r\theta$, so the shear strain is $\gamma = r\theta/L$.
        terms:
          - 'strain | γ | gamma'
          - 'rθ/L | θr/L | r theta/L | theta r/L | rφ/L | r phi/L'
      - text: The stress is $\tau = G\gamma = G\theta r/L$, which is proportional to the radius.
        terms:
          - 'Gθr/L | Grθ/L | G theta r/L | G r theta/L | Gθ/L | G theta/L | Cθ/L | C theta/L'
          - 'proportional | linear | tau/r | τ/r | Gγ | G gamma'
      - text: A thin ring of area $dA$ carries the moment $\tau r\,dA$. Integrating gives $T = G\theta J/L$, where $J = \int r^2\,dA$ is the polar moment of area. So $T/J = \tau/r = G\theta/L$.
        terms:
          - 'polar | dA'
          - 'GθJ/L | GJθ/L | GJ theta/L | G J theta/L | G theta J/L | T/J = τ/r | T/J = tau/r | T/J = Gθ/L | T/J = G theta/L'
      - text: For a diameter $d$, $J = \pi d^4/32$. The stress peaks at the surface, where $r = d/2$, so $T = \pi\tau d^3/16$.
        terms:
          - '16'
          - 'd^3 | πτd^3 | τd^3 | πd^3'
solution: |
  **Assumptions.** The material is homogeneous and isotropic, and obeys Hooke's law. The shaft is straight and uniform, and its twist is small. Cross-sections remain plane and radii remain straight.

  **Strain.** Fix one end of a length $L$, and let the torque $T$ turn the other through $\theta$. A point of that end at radius $r$ moves through the arc $r\theta$. A line through it that was parallel to the axis tilts by the shear strain $\gamma$, so the same arc is $\gamma L$. Hence $\gamma = r\theta/L$.

  **Stress.** By Hooke's law, $\tau = G\gamma = G\theta r/L$. As $\theta/L$ is the same all over the section, the stress is proportional to the radius.

  **Equilibrium.** A thin ring of area $dA$ carries the force $\tau\,dA$ at the arm $r$. The moments of all the rings add up to the torque:

  $$T = \int \tau r\,dA = \frac{G\theta}{L}\int r^2\,dA$$

  The integral is the polar moment of area $J$, so $T = G\theta J/L$. With the result for the stress, this gives the torsion equation, $T/J = \tau/r = G\theta/L$.

  **Strength of a solid shaft.** For a diameter $d$, with $dA = 2\pi r\,dr$,

  $$J = \int_0^{d/2} 2\pi r^3\,dr = \frac{\pi d^4}{32}$$

  The stress is greatest at the surface, where $r = d/2$. If it may reach $\tau$ there, the torque is $\tau J/(d/2)$, or $T = \pi\tau d^3/16$.
