title: Self-locking and overhauling of a power screw
exams: [rpsc, diploma, ese]
level: multi-step
family: screw-locking
text: >
  Starting from the forces on the unwrapped thread, obtain the torque needed to lower a load with a square-threaded screw.
  Hence explain self-locking and overhauling, and give the condition for each.
points:
  - heading: Lowering torque
    of:
      - text: The thread is an inclined plane at the helix angle $\alpha$, with friction acting up the slope.
        terms: [inclined | incline | slope, helix | lead angle]
      - text: Resolving the forces gives $T = W(d_m/2)\tan(\phi - \alpha)$, where $\tan\phi = \mu$.
        terms: [torque, tan]
  - heading: Self-locking
    of:
      - text: The friction angle exceeds the helix angle, that is, $\mu > \tan\alpha$.
        terms: [locking, greater | exceeds | more than | larger]
      - text: The lowering torque is positive, so the screw holds its load unaided.
        terms: [positive | holds | hold | stays]
  - heading: Overhauling
    of:
      - text: The friction angle is less than the helix angle, so the lowering torque is negative.
        terms: [overhauling | overhauls, negative | less | smaller]
      - text: The load turns the screw and runs down by itself unless it is braked.
        terms: [itself | own | unaided | brake]
solution: |
  One turn of the thread, unwrapped at the mean diameter $d_m$, is an inclined plane at the helix angle $\alpha$, where
  $\tan\alpha = l/(\pi d_m)$. To lower the load $W$, a horizontal force $P$ moves it down the plane, against
  friction $\mu N$. Resolving horizontally and vertically,

  $$P = N(\mu\cos\alpha - \sin\alpha), \qquad W = N(\cos\alpha + \mu\sin\alpha)$$

  With $\mu = \tan\phi$, their ratio is $P/W = \tan(\phi - \alpha)$, so

  $$T = W\frac{d_m}{2}\tan(\phi - \alpha)$$

  **Self-locking.** If the friction angle $\phi$ exceeds $\alpha$, that is $\mu > \tan\alpha$, the torque is positive.
  An effort is needed to lower the load, so the
  screw holds it unaided, as a jack or a vice must. Such a screw is less than 50 % efficient.

  **Overhauling.** If $\phi < \alpha$, the torque is negative. The load turns the screw and runs down by itself unless a
  brake holds it, as can happen with a steep multi-start thread.
solution_figure: design.screws.unwrapped_thread
