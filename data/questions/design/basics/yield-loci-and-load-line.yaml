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
      - {text: all three theories, why: P lies inside the ellipse.}
      - {text: the Tresca theory only, why: In the first quadrant the square and the hexagon coincide.}
      - {text: the Tresca and von Mises theories only, why: P is inside the ellipse and outside the square.}
    solution: |
      P is inside the ellipse, but outside the square and the hexagon.
  - prompt: Yielding at the state Q is predicted by
    right:
      - {text: the Tresca theory only}
    wrong:
      - {text: the von Mises theory only, why: Q is inside the ellipse and outside the hexagon.}
      - {text: the Tresca and von Mises theories only, why: Q lies inside the ellipse.}
      - {text: none of the three theories, why: Q lies outside the hexagon.}
    solution: |
      Q is outside the hexagon, but inside the square and the ellipse.
  - prompt: Yielding at the state R is predicted by
    right:
      - {text: the Tresca and von Mises theories only}
    wrong:
      - {text: all three theories, why: R lies inside the square.}
      - {text: the principal-stress and Tresca theories only, why: R is inside the square and outside the ellipse.}
      - {text: the principal-stress theory only, why: 'Failure is predicted outside a locus, not inside it.'}
    solution: |
      R is inside the square, but outside the hexagon and the ellipse.
  - prompt: The three theories predict the same yield load when
    right:
      - {text: $\sigma_1 = \sigma_2$}
    wrong:
      - {text: $\sigma_1 = -\sigma_2$, why: In pure shear all three differ.}
      - {text: $\sigma_1 = 2\sigma_2$, why: Here the ellipse lies 15 % beyond the other two.}
      - {text: $\sigma_1 = -2\sigma_2$, why: With unlike signs the three loci are all apart.}
    solution: |
      The theories agree where all three loci meet: on the axes, and where $\sigma_1 = \sigma_2$.
solution: |
  The square is the principal-stress locus, the hexagon Tresca's and the ellipse von Mises'. In the first and
  third quadrants the hexagon coincides with the square. A theory predicts yielding on or outside its locus.
