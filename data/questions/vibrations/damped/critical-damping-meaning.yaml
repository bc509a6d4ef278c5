title: What critical damping means
exams: [gate, ese, ssc]
difficulty: easy
level: recall
text: A mass $m$ on a spring of stiffness $k$ moves freely against a viscous damper.
statements:
  about: critical damping of this system
  right:
    - text: It is the minimum damping at which the mass comes to rest without oscillating.
      why: With any less, the roots of the characteristic equation are complex and the mass oscillates.
      tag: meaning
    - text: It needs a damping coefficient of $2\sqrt{km}$.
      why: This value makes $c^2 - 4km$ zero.
      tag: [value, mass]
    - text: It makes the roots of the characteristic equation real and equal.
      why: Both roots are $-\omega_n$.
      tag: roots
    - text: With it, the mass can cross its equilibrium position once at most.
      why: $(A + Bt)e^{-\omega_n t}$ is zero for one value of $t$ at most.
      tag: motion
    - text: With it, a mass released from rest returns faster than with heavier damping.
      why: An overdamped system has one root smaller in magnitude than $\omega_n$, so its motion decays more slowly.
      tag: speed
    - text: The coefficient that it needs doubles if the mass is made four times as great.
      why: The coefficient $2\sqrt{km}$ varies as the square root of the mass.
      tag: mass
    - text: It corresponds to a damping ratio of 1.
      why: The damping ratio is the damping coefficient over its critical value.
      tag: ratio
  wrong:
    - text: It is the damping at which the mass oscillates with a constant amplitude.
      why: A free oscillation keeps its amplitude only when there is no damping.
      tag: [meaning, motion]
    - text: It needs a damping coefficient of $\sqrt{2km}$.
      why: The factor 2 lies outside the root, since equal roots need $c^2 = 4km$, or $c = 2\sqrt{km}$.
      tag: [value, mass]
    - text: It makes the roots of the characteristic equation purely imaginary.
      why: Imaginary roots belong to an undamped system; here they are real and equal.
      tag: roots
    - text: With it, the mass oscillates at half its undamped natural frequency.
      why: The damped frequency $\omega_n\sqrt{1 - \zeta^2}$ falls to zero, so there is no oscillation.
      tag: [motion, meaning]
    - text: With it, a mass released from rest returns more slowly than with heavier damping.
      why: Damping beyond the critical value slows the return.
      tag: speed
    - text: The coefficient that it needs is fixed by the spring and is independent of the mass.
      why: The coefficient $2\sqrt{km}$ depends on both.
      tag: mass
    - text: It corresponds to a damping ratio of $1/\sqrt{2}$.
      why: That is where the peak of the forced response vanishes; critical damping has a ratio of 1.
      tag: ratio
solution: |
  The characteristic equation $ms^2 + cs + k = 0$ has equal roots when $c = 2\sqrt{km}$, that is, when
  $\zeta = 1$. This is critical damping, and the motion is then $x = (A + Bt)e^{-\omega_n t}$.
