title: Preferred numbers
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: What are preferred numbers, and why are they used?
points:
  - of:
      - text: They are rounded terms of a geometric series, such as R5 or R10.
        terms: [geometric | constant ratio]
      - text: They cover a range with few standard sizes, which cuts variety and cost.
        terms: [variety | standard | standardisation | cost]
solution: |
  Preferred numbers are the rounded terms of a geometric series, so each size exceeds the last by the same
  percentage. In the R5 series the ratio is $\sqrt[5]{10} \approx 1.58$, which gives 1, 1.6, 2.5, 4, 6.3 and 10.

  Equal steps would be too coarse among small sizes and needlessly fine among large ones. Equal ratios cover the
  range with a few standard sizes, which reduces the variety of tools and stock, and hence the cost.
