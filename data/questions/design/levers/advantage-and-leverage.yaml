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
  The mechanical advantage is the ratio of the load to the effort.

  The leverage is the ratio of the effort arm to the load arm; without friction the two ratios are equal.
