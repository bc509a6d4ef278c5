title: Statement of Lami's theorem
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: State Lami's theorem, with the conditions under which it holds.
points:
  - heading: Conditions
    of:
      - text: Three coplanar forces act at a point and are in equilibrium.
        terms: [three | 3, concurrent | point, equilibrium]
  - heading: Statement
    of:
      - text: Each force is proportional to the sine of the angle between the other two.
        terms: [sine | sin, angle, other two | remaining two | opposite]
solution: |
  If three coplanar forces acting at a point, not along one line, are in equilibrium, each is
  proportional to the sine of the angle between the other two. With all three drawn away from the
  point, and $\alpha$, $\beta$ and $\gamma$ the angles opposite $P$, $Q$ and $R$,

  $$\frac{P}{\sin\alpha} = \frac{Q}{\sin\beta} = \frac{R}{\sin\gamma}$$
solution_figure: mechanics.equilibrium.three_forces
