title: Assertions and reasons on columns
exams: [ese, rpsc]
level: direct
family: euler-load
assertions:
  - assertion: A slender tube carries a greater axial load than a solid round bar of the same material, length, area and end conditions.
    reason: For the same area, a tube has a greater radius of gyration than a solid round bar.
    answer: explains
    why: Euler's load is $\pi^2 EAk^2/L_e^2$, so for one area it rises with the radius of gyration $k$.
  - assertion: Fixing both ends of a slender pin-ended column raises its buckling load.
    reason: The buckling load of a slender column is proportional to its Young's modulus.
    answer: both-true
    why: Fixing the ends halves the effective length. The modulus does not change, so it explains nothing here.
  - assertion: Euler's formula should not be used for a short column.
    reason: Euler's formula underestimates the failure load of a short column.
    answer: reason-false
    why: A short column crushes or yields below its Euler load, so the formula overestimates its strength.
  - assertion: Changing from mild steel to high-strength steel greatly raises the buckling load of a very slender column.
    reason: Mild steel and high-strength steel have nearly the same Young's modulus.
    answer: assertion-false
    why: Elastic buckling depends on the modulus and not on the strength, so the load hardly changes.
