title: Match crystal defects with their descriptions
exams: [gate, ese]
difficulty: easy
level: recall
text: Match each imperfection of a crystal with its description.
pairs:
  headings: [Imperfection, Description]
  of:
    - [Edge dislocation, Line defect with its Burgers vector perpendicular to the line]
    - [Screw dislocation, Line defect with its Burgers vector parallel to the line]
    - [Frenkel defect, An ion moved from its own site into an interstitial site]
    - [Schottky defect, A cation vacancy together with an anion vacancy]
    - [Twin boundary, Plane across which the lattice is a mirror image]
    - [Substitutional impurity, A foreign atom on the site of a host atom]
    - [Void, Volume defect formed by a large cluster of missing atoms]
solution: |
  Crystal defects are classed by their extent, as point, line, surface or volume defects. Within a class, they
  differ in how the atoms are displaced from the perfect lattice.
