title: Match crystal defects with their descriptions
exams: [gate, ese]
difficulty: easy
level: recall
text: Match each imperfection of a crystal with its description.
pairs:
  headings: [Imperfection, Description]
  of:
    - [Edge dislocation, Line defect with its Burgers vector perpendicular to the line, 'The extra half-plane displaces the lattice at right angles to its own edge, which is the dislocation line.']
    - [Screw dislocation, Line defect with its Burgers vector parallel to the line, 'The lattice is sheared along the dislocation line, so its planes form a helix.']
    - [Frenkel defect, An ion moved from its own site into an interstitial site, 'The displaced ion leaves a vacancy behind, giving a vacancy and interstitial pair.']
    - [Schottky defect, A cation vacancy together with an anion vacancy, 'Ions of opposite charge are missing in pairs, which keeps the crystal neutral.']
    - [Twin boundary, Plane across which the lattice is a mirror image, Twinning shears one part of the crystal into the mirror image of the other.]
    - [Substitutional impurity, A foreign atom on the site of a host atom, A solute atom of about the same size replaces a host atom in the lattice.]
    - [Void, Volume defect formed by a large cluster of missing atoms, Many vacancies gather into a cavity that extends in three dimensions.]
