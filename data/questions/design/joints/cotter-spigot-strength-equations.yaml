title: Strength equations for the spigot of a cotter joint
exams: [diploma]
level: direct
text: >
  A socket-and-spigot cotter joint carries an axial load $P$, which may be a pull or a push. Write the
  strength equations from which the rod, the spigot and the spigot's collar are sized, naming the
  failure that each one guards against.
points:
  - heading: Rod and spigot
    of:
      - text: 'Tension across the slot: $P = (\frac{\pi}{4}d_2^2 - d_2 t)\sigma_t$, with $t = d_2/4$.'
        terms: [slot, tension | tensile | tearing]
      - text: 'Crushing at the slot: $P = d_2 t\sigma_c$.'
        terms: [slot | cotter, crushing | bearing]
      - text: 'Tension in the rod: $P = \frac{\pi}{4}d^2\sigma_t$.'
        terms: [rod, tension | tensile | tearing]
  - heading: Collar
    each: 0.5
    of:
      - text: 'Crushing: $P = \frac{\pi}{4}(d_3^2 - d_2^2)\sigma_c$.'
        terms: [collar, crushing | bearing]
      - text: 'Shear: $P = \pi d_2 t_1\tau$.'
        terms: [collar, shear | shearing]
solution: |
  Let $d$, $d_2$ and $d_3$ be the diameters of the rod, spigot and collar, $t$ the thickness of the cotter and $t_1$ that of the
  collar. The permissible stresses are $\sigma_t$ in tension, $\sigma_c$ in crushing and $\tau$ in shear.

  | Failure | Equation | Gives |
  |---|---|---|
  | Rod in tension | $P = \frac{\pi}{4}d^2\sigma_t$ | $d$ |
  | Spigot in tension across the slot | $P = (\frac{\pi}{4}d_2^2 - d_2 t)\sigma_t$ | $d_2$, with $t = d_2/4$ |
  | Crushing between spigot and cotter | $P = d_2 t\sigma_c$ | A check on $d_2$ and $t$ |
  | Spigot end in double shear | $P = 2ad_2\tau$ | Length $a$ beyond the slot |
  | Collar in crushing | $P = \frac{\pi}{4}(d_3^2 - d_2^2)\sigma_c$ | $d_3$ |
  | Collar in shear | $P = \pi d_2 t_1\tau$ | $t_1$ |

  The collar is loaded when the rods push. 
solution_figure: design.joints.spigot
