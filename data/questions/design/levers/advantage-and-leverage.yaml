title: Mechanical advantage and leverage
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Define the mechanical advantage and the leverage of a lever.
points:
  - of:
      - text: The mechanical advantage is the ratio of the load to the effort.
        terms: [load, effort]
      - text: The leverage is the ratio of the effort arm to the load arm; without friction the two ratios are equal.
        terms: [arm | arms | distance]
solution: |
  The **mechanical advantage** compares forces: it is the load $W$ divided by the effort $P$. The **leverage**
  compares lengths from the fulcrum: it is the effort arm $a$ divided by the load arm $b$.

  Moments about a frictionless fulcrum give $Pa = Wb$, so $W/P = a/b$ and the two are equal. With arms of 1 m and
  0.2 m, for example, 100 N lifts 500 N.
