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
  A liner gives the cylinder a hard bore that can be renewed. The two kinds differ in whether the coolant touches
  it.

  A **dry liner** is pressed into the block, which backs it along its length, so it can be thin. It cannot leak,
  but its heat must cross the joint with the block.

  A **wet liner** has the cooling water directly on its outside. It cools better, but must be thick enough to bear
  the gas pressure alone, and needs sealing rings.
