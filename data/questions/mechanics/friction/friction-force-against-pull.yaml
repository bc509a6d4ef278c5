title: Friction against a growing pull
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: direct
text: >
  A block rests on a rough horizontal floor, for which $\mu_s > \mu_k$. A horizontal pull $P$ on it is gradually increased from
  zero to well beyond the value at which it slides.
pools:
  - prompt: Which one of the following shows the variation of the friction force $F$ with $P$?
    figure: mechanics.statics.friction_option
    right:
      - {variant: correct}
    wrong:
      - {variant: constant, why: Static friction is only as large as equilibrium needs.}
      - {variant: no-drop, why: Friction drops to its kinetic value once the block slides.}
      - {variant: jump-up, why: Kinetic friction is less than limiting friction.}
      - {variant: rising, why: Kinetic friction does not depend on the pull.}
solution: |
  While the block is at rest, equilibrium makes $F = P$, up to the limit $\mu_sN$. Once it slides, $F$ drops to
  $\mu_kN$ and stays there.
