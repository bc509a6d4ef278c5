title: Choosing the solid that a CSG tree builds
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  tree: {of: [union-cut, cut-union, common-cut, cut-cut, union-common]}
text: >
  A, B and C are prisms of one thickness on a common base plane, placed as shown in plan. In the constructive solid geometry (CSG) tree, a difference subtracts the right branch from the
  left.
figure: manufacturing.modelling.solid_tree
pools:
  - prompt: Which is the plan of the resulting solid (shaded)?
    figure: manufacturing.modelling.solid_option
    right:
      - {variant: union-cut, when: tree == 'union-cut'}
      - {variant: cut-union, when: tree == 'cut-union'}
      - {variant: common-cut, when: tree == 'common-cut'}
      - {variant: cut-cut, when: tree == 'cut-cut'}
      - {variant: union-common, when: tree == 'union-common'}
    wrong:
      - {variant: union-cut, why: 'That is the union of A and B, less C.', when: tree != 'union-cut'}
      - {variant: cut-union, why: 'That is A less B, joined to C.', when: tree != 'cut-union'}
      - {variant: common-cut, why: 'That is the part common to A and B, less C.', when: tree != 'common-cut'}
      - {variant: cut-cut, why: That is A with both B and C taken away., when: tree != 'cut-cut'}
      - {variant: union-common, why: That is the part of C that lies in A or B., when: tree != 'union-common'}
solution: |
  The tree is evaluated from its leaves upwards. The lower node {% if tree == 'common-cut' %}keeps what is common to A and B{% elif tree == 'cut-union' or tree == 'cut-cut' %}takes B away from A{% else %}joins A and B{% endif %}. The root then {% if tree == 'cut-union' %}adds C{% elif tree == 'union-common' %}keeps only the part that lies inside C{% else %}removes whatever lies inside C{% endif %}.
