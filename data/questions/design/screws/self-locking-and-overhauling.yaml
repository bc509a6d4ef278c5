title: Self-locking and overhauling of a power screw
exams: [rpsc, diploma, ese]
level: multi-step
family: screw-locking
text: >
  Derive an expression for the torque required to lower a load with a square-threaded screw.
  Hence explain self-locking and overhauling, and give the condition for each. Show that the efficiency of a self-locking screw cannot reach 50%.
points:
  - heading: Lowering torque
    of:
      - text: The thread is an inclined plane at the helix angle $\alpha$, with friction acting up the slope.
        terms: [inclined | incline | slope, helix | lead angle]
      - text: Resolving the forces gives $P = N(\mu\cos\alpha - \sin\alpha)$ and $W = N(\cos\alpha + \mu\sin\alpha)$.
        terms: [resolving | resolve | equilibrium, cos]
      - text: Their ratio gives the effort, $P = W\tan(\phi - \alpha)$, where $\tan\phi = \mu$.
        terms: [effort | force, tan]
      - text: The effort acts at the mean radius, so $T = W(d_m/2)\tan(\phi - \alpha)$.
        terms: [torque, tan]
  - heading: Self-locking
    each: 0.5
    of:
      - text: The friction angle exceeds the helix angle, that is, $\mu > \tan\alpha$.
        terms: [locking, greater | exceeds | more than | larger]
      - text: The lowering torque is positive, so the screw holds its load unaided.
        terms: [positive | holds | hold | stays]
  - heading: Overhauling
    each: 0.5
    of:
      - text: The friction angle is less than the helix angle, so the lowering torque is negative.
        terms: [overhauling | overhauls, negative | less | smaller]
      - text: The load turns the screw and runs down by itself unless it is braked.
        terms: [itself | own | unaided | brake]
  - heading: Efficiency
    of:
      - text: The efficiency in raising is the ratio of the ideal effort to the actual effort, $\tan\alpha/\tan(\alpha + \phi)$.
        terms: [ideal | without friction | output, tan]
      - text: At the limit $\alpha = \phi$ it is $(1 - \tan^2\phi)/2$, which is below one half.
        terms: [half | '0.5' | 1/2, tan]
solution: |
  One turn of the thread, unwrapped at the mean diameter $d_m$, is an inclined plane at the helix angle $\alpha$, where
  $\tan\alpha = l/(\pi d_m)$ for a lead $l$. To lower the load $W$, a horizontal force $P$ moves it down the plane, against
  friction $\mu N$, where $N$ is the normal reaction. Resolving horizontally and vertically,

  $$P = N(\mu\cos\alpha - \sin\alpha), \qquad W = N(\cos\alpha + \mu\sin\alpha)$$

  With $\mu = \tan\phi$, their ratio is

  $$\frac{P}{W} = \frac{\tan\phi - \tan\alpha}{1 + \tan\phi\tan\alpha} = \tan(\phi - \alpha)$$

  The effort acts at the mean radius, so the torque is

  $$T = W\frac{d_m}{2}\tan(\phi - \alpha)$$

  **Self-locking.** If the friction angle $\phi$ exceeds $\alpha$, that is $\mu > \tan\alpha$, the torque is positive.
  An effort is needed to lower the load, so the
  screw holds it unaided, as a jack or a vice must. 

  **Overhauling.** If $\phi < \alpha$, the torque is negative. The load turns the screw and runs down by itself unless a
  brake holds it, as can happen with a steep multi-start thread.

  **Efficiency.** In raising the load, friction is reversed and the effort is $W\tan(\alpha + \phi)$. The ideal effort, without
  friction, is $W\tan\alpha$. Their ratio is the efficiency, $\eta = \tan\alpha/\tan(\alpha + \phi)$. It rises with $\alpha$ up to the
  limit of self-locking, $\alpha = \phi$, where

  $$\eta = \frac{\tan\phi}{\tan 2\phi} = \frac{\tan\phi\,(1 - \tan^2\phi)}{2\tan\phi} = \frac{1 - \tan^2\phi}{2}$$

  This is below one half, so a self-locking screw is less than 50% efficient.
solution_figure: design.screws.unwrapped_thread
