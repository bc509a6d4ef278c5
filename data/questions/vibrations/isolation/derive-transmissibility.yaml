title: Derivation of the force transmissibility
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: transmissibility
text: >
  A machine on springs and a viscous damper is excited by a force $F_0\sin \omega t$. Derive the ratio of the force on
  the foundation to $F_0$. Obtain the condition for isolation, and discuss the effect of damping.
points:
  - each: 2
    of:
      - text: By Newton's law, the equation of motion is $m\ddot{x} + c\dot{x} + kx = F_0\sin \omega t$.
        terms:
          - 'mẍ + cẋ + kx | mx + cx + kx | m x + c x + k x | m x + c x + kx | mx′′ + cx′ + kx | m xddot + c xdot + kx | m d2x/dt2 + c dx/dt + kx'
      - text: The steady amplitude is $X = F_0/\sqrt{(k - m\omega^2)^2 + (c\omega)^2}$.
        terms:
          - 'k − mω² | k - mω² | k - mω^2 | k - mw^2 | k - m w^2 | k - m omega^2'
          - 'cω | cw | c omega'
      - text: The spring force $kX$ and the damper force $c\omega X$ are at right angles, so the foundation receives $X\sqrt{k^2 + (c\omega)^2}$.
        terms:
          - 'right angles | perpendicular | 90 | quadrature | k^2 + (cw)^2 | k^2 + (c omega)^2 | k² + (cω)²'
          - 'kX'
      - text: With the frequency ratio $r$ and the damping ratio $\zeta$, the transmissibility is $\sqrt{1 + (2\zeta r)^2}/\sqrt{(1 - r^2)^2 + (2\zeta r)^2}$.
        terms:
          - '1 + (2ζr)² | 1 + (2ζr)^2 | 1 + (2 zeta r)^2 | 1 + (2zr)^2 | 1 + 4 zeta^2 r^2'
          - '(1 − r²)² | (1 - r²)² | (1 - r^2)^2'
      - text: It is less than one only if $(1 - r^2)^2 > 1$, that is for $r > \sqrt{2} = 1.414$, whatever the damping.
        terms:
          - '> 1.414 | > 1.41 | > √2 | > root 2 | > sqrt 2 | > sqrt2 | above 1.414 | above √2 | above root 2 | above sqrt 2 | greater than 1.414 | greater than √2 | greater than root 2 | greater than sqrt 2'
      - text: Damping lowers the peak at resonance, but raises the transmitted force in the range of isolation.
        terms:
          - 'lowers the peak | reduces the peak | limits the peak | helps at resonance | helps near resonance | reduces the force at resonance | reduces transmissibility at resonance'
          - 'raises | increases | worsens'
solution: |
  **Motion.** Measure $x$ from the equilibrium position. The springs resist with $kx$ and the damper with $c\dot{x}$, so by Newton's law $m\ddot{x} + c\dot{x} + kx = F_0\sin \omega t$.

  In the steady state $x = X\sin(\omega t - \phi)$. Substituting gives a term $(k - m\omega^2)X$ in phase with the displacement, and a term $c\omega X$ a quarter of a cycle ahead of it. Their resultant must be $F_0$, so $X = F_0/\sqrt{(k - m\omega^2)^2 + (c\omega)^2}$.

  **Force on the foundation.** It passes through the springs and the damper. The spring force $kX$ and the damper force $c\omega X$ are at right angles, so the foundation receives $F_T = X\sqrt{k^2 + (c\omega)^2}$.

  Substitute for $X$, and divide the numerator and the denominator by $k$. With the frequency ratio $r = \omega/\omega_n$ and the damping ratio $\zeta = c/(2m\omega_n)$, we have $m\omega^2/k = r^2$ and $c\omega/k = 2\zeta r$. The transmissibility is therefore

  $$\frac{F_T}{F_0} = \frac{\sqrt{1 + (2\zeta r)^2} }{\sqrt{(1 - r^2)^2 + (2\zeta r)^2} }$$

  **Condition for isolation.** The damping term is the same in the numerator and the denominator. So the ratio is less than one only if $(1 - r^2)^2 > 1$, that is for $r > \sqrt{2} = 1.414$, whatever the damping. The springs must be soft enough to put the natural frequency well below the running speed.

  **Damping.** At resonance the ratio is about $1/(2\zeta)$, so damping lowers the peak. In the range of isolation it brings the ratio nearer to one, and so raises the transmitted force. A mounting is given just enough damping to pass safely through resonance on starting and stopping.
