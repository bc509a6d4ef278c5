title: Match casting defects with their causes
exams: [gate, ese, ssc]
difficulty: easy
level: recall
text: Match each defect of a sand casting with its cause.
pairs:
  headings: [Defect, Origin]
  of:
    - [Cold shut, Two streams of metal meet but fail to fuse]
    - [Misrun, The metal freezes before it reaches the far parts of the cavity]
    - [Hot tear, The mould or core restrains a casting that is contracting]
    - [Blowhole, Gas from damp sand of low permeability is trapped in the metal]
    - [Shrinkage cavity, The last region to freeze gets no liquid from the riser]
    - [Mismatch, The cope is displaced sideways on the drag]
    - [Swell, A softly rammed wall yields to the pressure of the metal]
    - [Penetration, The metal runs into the gaps between coarse sand grains]
solution: |
  A casting defect is traced to the stage at which it arises: the making of the mould, its filling, or the
  freezing and contraction of the metal.
