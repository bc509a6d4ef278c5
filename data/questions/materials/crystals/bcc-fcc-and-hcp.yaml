title: Packing and slip in BCC, FCC and HCP metals
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: cubic-cells
text: Most metals are body-centred cubic (BCC), face-centred cubic (FCC) or hexagonal close-packed (HCP).
statements:
  about: these structures
  right:
    - {text: The atomic packing factor of BCC is about 0.68., why: 'Two atoms in a cube of side $4R/\sqrt3$ fill $\pi\sqrt{3}/8 = 0.68$ of it.', tag: packing}
    - {text: FCC and ideal HCP have the same atomic packing factor., why: 'Both are close-packed, at 0.74.', tag: packing}
    - {text: An atom in FCC has 12 nearest neighbours., why: 'Six lie in its close-packed plane, three above and three below.', tag: neighbours}
    - {text: The cubic unit cell of BCC holds 2 atoms., why: 'Each of 8 corner atoms is shared by eight cells, and one lies at the centre, so the count is $8/8 + 1 = 2$.', tag: atoms}
    - {text: 'FCC metals slip mainly on the {111} family of planes.', why: 'Slip is easiest on the most closely packed planes, which in FCC are the {111} family.', tag: slip}
    - {text: Aluminium and copper are FCC at room temperature., why: 'Both are FCC, a structure whose twelve slip systems make them ductile.', tag: metals}
    - {text: The close-packed planes of HCP are stacked in the order ABAB., why: Every second layer lies over the first., tag: stacking}
    - {text: Atoms in BCC touch along the body diagonal of the cube., why: 'The atom at the centre touches the corner atoms, so the body diagonal is $\sqrt{3}a = 4R$.', tag: touch}
  wrong:
    - {text: BCC has a higher atomic packing factor than FCC., why: Only FCC is close-packed; the factor is 0.68 for BCC and 0.74 for FCC., tag: packing}
    - {text: An atom in BCC has 6 nearest neighbours., why: The atom at the centre of the cube touches all 8 corner atoms; it is simple cubic that has 6., tag: neighbours}
    - {text: An atom in ideal HCP has 8 nearest neighbours., why: 'It has 12, of which six lie in its own close-packed plane, three above and three below.', tag: neighbours}
    - {text: The cubic unit cell of FCC holds 6 atoms., why: 'Its 8 corner atoms are shared by eight cells and its 6 face atoms by two, so it holds $8/8 + 6/2 = 4$.', tag: atoms}
    - {text: 'FCC metals slip mainly on the {100} family of planes.', why: 'They slip on the close-packed {111} family.', tag: slip}
    - {text: Zinc and magnesium are BCC at room temperature., why: 'Both are HCP at room temperature.', tag: metals}
    - {text: The close-packed planes of FCC are stacked in the order ABAB., why: 'FCC repeats every third layer, as ABCABC; ABAB is the order in HCP.', tag: stacking}
    - {text: Atoms in FCC touch along the edge of the cube., why: 'The corner atoms touch the atom at the centre of each face, so contact is along the face diagonal.', tag: touch}
