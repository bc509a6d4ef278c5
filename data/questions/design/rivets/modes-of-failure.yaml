title: Ways in which a riveted joint fails
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: Describe four ways in which a riveted lap joint can fail, with the strength or the remedy for each.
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
  The plate tears along a row of holes, at a load of $(p - d)t\sigma_t$ for each pitch.

  The rivets shear, at $(\pi d^2/4)\tau$ each.

  The rivet or plate crushes, at $dt\sigma_c$ for each rivet.

  The plate splits at its edge, which is prevented by a margin of at least $1.5d$.
