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
solution: >
  Cold shuts and misruns come from metal that is too cold: in the first, streams meet without fusing, and in the second
  the cavity is left unfilled. Hot tears come from hindered contraction, and shrinkage cavities from poor feeding. The
  others are faults of the mould: damp, tight sand gives blowholes, soft ramming a swell, coarse sand penetration, and
  misaligned boxes a mismatch.
