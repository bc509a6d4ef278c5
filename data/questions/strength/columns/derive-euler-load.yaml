title: Derivation of Euler's buckling load
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: euler-load
text: >
  Derive Euler's buckling load for a column with both ends pinned, stating the assumptions. Explain how the result is
  adapted to other end conditions, and when it ceases to apply.
points:
  - each: 2
    of:
      - text: Assume an initially straight, uniform and elastic column under a truly axial load.
        terms:
          - 'straight'
          - 'axial | concentric'
      - text: At a deflection $y$ the bending moment is $-Py$, so $EIy'' + Py = 0$.
        terms:
          - 'moment | M'
          - 'Py | P y'
          - 'EIy | EIy′′ | EI y | EI y′′ | EI d2y | EI d^2y'
      - text: The general solution is $y = C\sin kx + B\cos kx$, with $k^2 = P/EI$.
        terms:
          - 'sin | sine'
          - 'cos | cosine'
          - 'P/EI | √P/EI'
      - text: The deflection is zero at both pins, so $B = 0$ and $\sin kL = 0$.
        terms:
          - 'sin kL = 0 | sin aL = 0 | sin mL = 0 | sin αL = 0 | sin alpha L = 0 | sin λL = 0 | kL = nπ | kL = n pi'
      - text: The lowest root is $kL = \pi$, so $P = \pi^2EI/L^2$, with $I$ about the weakest axis.
        terms:
          - 'π^2EI/L^2 | π²EI/L² | π^2 EI/L^2 | pi^2 EI/L^2 | pi^2EI/L^2 | pi^2 E I/L^2 | π² EI/L²'
      - text: 'Other ends use an effective length: $L/2$ if both are fixed, $0.7L$ if fixed and pinned, and $2L$ if fixed and free.'
        terms:
          - 'effective length | equivalent length'
          - 'L/2 | 0.5L | half'
          - '2L | twice'
      - text: The formula fails for a short column, whose Euler stress would exceed the proportional limit.
        terms:
          - 'short | stocky | low slenderness'
          - 'proportional limit | elastic limit | yield | crushing'
solution: |
  **Assumptions.** The column is initially straight, uniform and elastic, and its load is truly axial. Its deflection is small, and its own weight and its shortening are neglected.

  **Equation of the bent column.** Let the load $P$ just hold the column in a slightly bent shape. At a distance $x$ from one pin, where the deflection is $y$, the bending moment is $-Py$. This equals $EIy''$, so $EIy'' + Py = 0$.

  With $k^2 = P/EI$ this is $y'' + k^2y = 0$, whose general solution is $y = C\sin kx + B\cos kx$.

  **End conditions.** At $x = 0$ the deflection is zero, so $B = 0$. At $x = L$ it is zero again, so $C\sin kL = 0$. If $C$ were zero the column would be straight. A bent shape therefore needs $\sin kL = 0$, that is, $kL = \pi, 2\pi, \ldots$

  The column buckles at the lowest root, $kL = \pi$, into one half of a sine wave. So $P = \pi^2EI/L^2$, with $I$ about the weakest axis.

  **Other ends.** The part of any column between two points of zero moment behaves as a pinned column. Its length, the effective length $L_e$, replaces $L$. It is $L/2$ if both ends are fixed, $0.7L$ if one is fixed and one pinned, and $2L$ if one is fixed and one free.

  **Limit.** With $I = Ar^2$ for an area $A$ and a radius of gyration $r$, the stress at buckling is $\pi^2E/(L_e/r)^2$. For a short column this would exceed the proportional limit $\sigma_p$, and the formula fails. It holds only if $L_e/r > \pi\sqrt{E/\sigma_p}$, which is about 100 for mild steel.
