title: Derivation of the metacentric height and period of roll
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: floating-stability
text: |
  Show that the metacentre of a floating body lies a distance $I/V$ above its centre of buoyancy, where $I$ is the second moment
  of the waterline area about the axis of roll and $V$ is the volume displaced. Hence state when the
  body is stable, and derive the period of its small rolling oscillations.
points:
  - each: 2
    of:
      - text: A small heel immerses one wedge and lifts an equal one out.
        terms: [wedge, equal | same volume]
      - text: The couple of the wedges is $\rho g\theta I$, with $I$ for the waterline area.
        terms: [couple | moment, 'x² dA | ρgθx² dA | x^2 dA']
      - text: It equals the buoyant force times its shift, $\rho gV \cdot BM\,\theta$.
        terms: [shift | moves | displacement of B, BM θ | BM theta | BM sin | BM tan]
      - text: The body is stable if $GM = I/V - BG$ is positive.
        terms: ['GM > 0 | GM is positive | positive GM | I/V - BG is positive | I/V − BG is positive | M above G | M is above G']
      - text: The righting couple $W \cdot GM\,\theta$ gives the equation of motion.
        terms: [righting | restoring, GM θ | GM theta | GM sin]
      - text: The motion is simple harmonic, with $T = 2\pi k/\sqrt{g \cdot GM}$.
        terms: [harmonic | shm, '2πk/√(g · GM) | 2πk/√(g GM) | 2πk/sqrt(g GM) | pi k/sqrt(g GM) | k^2/(g GM) | k²/(g GM)']
solution: |
  Let the body heel by a small angle $\theta$. One wedge is immersed and an equal wedge emerges, so the displaced volume
  $V$ is unchanged. An element $dA$ of the waterline area, at $x$ from the axis, gains the buoyancy $\rho gx\theta\,dA$.
  The couple of the wedges is

  $$\int\rho g\theta x^2\,dA = \rho g\theta I$$

  This couple shifts the buoyant force $\rho gV$ sideways from the centre of buoyancy B, so that it cuts the body's axis at the
  metacentre M. The shift is $BM\,\theta$. So
  $\rho gV \cdot BM\,\theta = \rho g\theta I$, and $BM = I/V$.

  The body is stable if M is above the centre of gravity G, that is, if $GM = I/V - BG$ is positive. For a weight $W$, the righting couple is then $W \cdot GM\,\theta$. With a radius of
  gyration $k$ about the axis of roll, and neglecting the water that moves with the body,

  $$\frac{W}{g}k^2\ddot\theta + W \cdot GM\,\theta = 0$$

  This is simple harmonic motion, with $\omega^2 = g \cdot GM/k^2$, so its period $2\pi/\omega$ is $T = 2\pi k/\sqrt{g \cdot GM}$.
