title: Ways in which a riveted joint fails
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: Describe four ways in which a riveted lap joint can fail. For each, write the strength equation or state how the failure is prevented.
points:
  - of:
      - text: The plate tears along a row of holes, at a load of $(p - d)t\sigma_t$ for each pitch.
        terms: [tears | tearing, row | holes | pitch]
      - text: The rivets shear, at $(\pi d^2/4)\tau$ each.
        terms: [shear | shearing]
      - text: The rivet or plate crushes, at $dt\sigma_c$ for each rivet.
        terms: [crushes | crushing | bearing]
      - text: The plate splits at its edge, which is prevented by a margin of at least $1.5d$.
        terms: [edge | margin]
solution: |
  Take one pitch $p$ of a plate of thickness $t$, with rivets of diameter $d$. Each strength is a resisting area
  times its allowable stress ($\sigma_t$ in tension, $\tau$ in shear, $\sigma_c$ in crushing), and the least one governs.

  **Tearing along the row.** The holes leave only a width $p - d$ to carry the pull, so the strength is
  $(p - d)t\sigma_t$.

  **Shear of the rivets.** The plates slide and cut each rivet across one section, at $(\pi d^2/4)\tau$.

  **Crushing.** The rivet presses the hole into an oval. On the projected area, the strength is $dt\sigma_c$ for
  each rivet.

  **Splitting at the edge.** A rivet too near the edge bursts out. A margin of at least $1.5d$ prevents this.
solution_figure: design.rivets.failures
