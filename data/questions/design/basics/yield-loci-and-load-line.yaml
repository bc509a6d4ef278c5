title: Reading three yield loci
exams: [gate, ese]
difficulty: hard
level: direct
text: 'The figure shows the yield loci of a ductile metal in plane stress by three theories: maximum principal stress, maximum shear
  stress (Tresca) and distortion energy (von Mises).'
figure: design.plots.yield_loci
pools:
  - prompt: Yielding at the state P is predicted by
    right:
      - {text: the principal-stress and Tresca theories only}
    wrong:
      - {text: all three theories, why: 'P lies inside the ellipse, so the von Mises theory predicts no yielding.'}
      - {text: the Tresca theory only, why: 'In the first quadrant the square and the hexagon coincide, so the principal-stress theory also predicts yielding.'}
      - {text: the Tresca and von Mises theories only, why: 'P is inside the ellipse (safe by von Mises) and outside the square (yielding by principal stress).'}
    solution: |
      P is inside the ellipse, but outside the square and the hexagon. So only the principal-stress and Tresca theories predict yielding.
  - prompt: Yielding at the state Q is predicted by
    right:
      - {text: the Tresca theory only}
    wrong:
      - {text: the von Mises theory only, why: Q is inside the ellipse (safe by von Mises) and outside the hexagon (yielding by Tresca).}
      - {text: the Tresca and von Mises theories only, why: 'Q lies inside the ellipse, so the von Mises theory predicts no yielding.'}
      - {text: none of the three theories, why: 'Q lies outside the hexagon, so the Tresca theory predicts yielding.'}
    solution: |
      Q is outside the hexagon, but inside the square and the ellipse. So only the Tresca theory predicts yielding.
  - prompt: Yielding at the state R is predicted by
    right:
      - {text: the Tresca and von Mises theories only}
    wrong:
      - {text: all three theories, why: 'R lies inside the square, so the principal-stress theory predicts no yielding.'}
      - {text: the principal-stress and Tresca theories only, why: R is inside the square (safe by principal stress) and outside the ellipse (yielding by von Mises).}
      - {text: the principal-stress theory only, why: 'Failure is predicted outside a locus, not inside it.'}
    solution: |
      R is inside the square, but outside the hexagon and the ellipse. So only the Tresca and von Mises theories predict yielding.
  - prompt: The three theories predict the same yield load when
    right:
      - {text: $\sigma_1 = \sigma_2$}
    wrong:
      - {text: $\sigma_1 = -\sigma_2$, why: 'This is pure shear, in which the three theories give yielding at $S_y$, $0.5S_y$ and $0.577S_y$.'}
      - {text: $\sigma_1 = 2\sigma_2$, why: Here the ellipse lies 15% beyond the other two.}
      - {text: $\sigma_1 = -2\sigma_2$, why: 'With stresses of opposite sign, the hexagon lies inside the ellipse and the ellipse inside the square on this line.'}
    solution: |
      The theories agree where all three loci meet: on the axes, and where $\sigma_1 = \sigma_2$.
solution: |
  The square is the principal-stress locus, the hexagon Tresca's and the ellipse von Mises'. In the first and
  third quadrants the hexagon coincides with the square. A theory predicts yielding on or outside its locus.
