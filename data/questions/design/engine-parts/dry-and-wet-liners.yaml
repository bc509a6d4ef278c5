title: Dry and wet cylinder liners
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Distinguish between dry and wet cylinder liners.
points:
  - of:
      - text: A dry liner is a thin sleeve pressed into the block, which supports it along its length.
        terms: [thin | pressed | supported]
      - text: A wet liner is in direct contact with the cooling water, and must be sealed against leakage.
        terms: [water | coolant]
solution: |
  A dry liner is a thin sleeve pressed into the block, which supports it along its length.

  A wet liner is in direct contact with the cooling water, and must be sealed against leakage.
