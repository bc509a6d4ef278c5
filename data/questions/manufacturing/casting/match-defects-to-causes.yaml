title: Match casting defects with their causes
exams: [gate, ese, ssc]
difficulty: easy
level: recall
text: Match each defect of a sand casting with its cause.
pairs:
  headings: [Defect, Origin]
  of:
    - [Cold shut, Two streams of metal meet but fail to fuse, 'Streams that have cooled too much cannot fuse, and leave a seam where they meet.']
    - [Misrun, The metal freezes before it reaches the far parts of the cavity, 'Metal of low fluidity freezes on its way, and leaves the casting incomplete.']
    - [Hot tear, The mould or core restrains a casting that is contracting, 'Restraint puts the hot, weak metal in tension, and it cracks.']
    - [Blowhole, Gas from damp sand of low permeability is trapped in the metal, 'Moisture turns to steam, which forms rounded cavities if it cannot escape through the sand.']
    - [Shrinkage cavity, The last region to freeze gets no liquid from the riser, 'Metal contracts as it freezes, so a region that is not fed is left with a void.']
    - [Mismatch, The cope is displaced sideways on the drag, 'The two halves of the cavity are out of line, so the casting has a step at the parting line.']
    - [Swell, A softly rammed wall yields to the pressure of the metal, 'The wall moves back under the metallostatic pressure, so the casting is locally enlarged.']
    - [Penetration, The metal runs into the gaps between coarse sand grains, 'Metal freezes between the grains, and leaves a rough surface with sand embedded in it.']
