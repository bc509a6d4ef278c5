title: Strength equations for a turnbuckle
exams: [diploma]
level: direct
text: >
  A turnbuckle tightens two tie rods to a pull $P$. Write, with the usual notation, the equations that give the diameter of the rods, the
  length and outside diameter of the coupler nuts, and the outside diameter of the coupler's body.
points:
  - heading: Diameters
    of:
      - text: 'Rod in tension: $P_d = \frac{\pi}{4}d_c^2\sigma_t$, and $d = d_c/0.84$.'
        terms: [rod, core | root | dc]
      - text: 'Nut in tension: $P_d = \frac{\pi}{4}(D^2 - d^2)\sigma_t$.'
        terms: [nut, tension | tensile | tearing]
      - text: 'Body in tension: $P = \frac{\pi}{4}(D_2^2 - D_1^2)\sigma_t$, with $D_1 = d + 6$ mm.'
        terms: [body | coupler, inside | inner | D1]
  - heading: Length of the nut
    each: 0.5
    of:
      - text: 'Threads in shear: $P_d = \pi d_c l\tau$.'
        terms: [thread | threads, shear | shearing]
      - text: 'Threads in crushing: $P_d = \frac{\pi}{4}(d^2 - d_c^2)nl\sigma_c$.'
        terms: [thread | threads, crushing | bearing]
solution: |
  Tightening twists the rods as well as stretching them, so the threaded parts are sized for a design load $P_d$, usually $1.3P$.
  The permissible stresses of each part are $\sigma_t$ in tension, $\tau$ in shear and $\sigma_c$ in crushing.

  | Failure | Equation | Gives |
  |---|---|---|
  | Rod in tension | $P_d = \frac{\pi}{4}d_c^2\sigma_t$ | Core diameter $d_c$; nominal diameter $d \approx d_c/0.84$ |
  | Threads in shear | $P_d = \pi d_c l\tau$ | Length $l$ of the nut |
  | Threads in crushing | $P_d = \frac{\pi}{4}(d^2 - d_c^2)nl\sigma_c$ | A check on $l$, with $n$ threads per unit length |
  | Nut in tension | $P_d = \frac{\pi}{4}(D^2 - d^2)\sigma_t$ | Outside diameter $D$ of the nut |
  | Body in tension | $P = \frac{\pi}{4}(D_2^2 - D_1^2)\sigma_t$ | Outside diameter $D_2$, the inside being $D_1 = d + 6$ mm |
