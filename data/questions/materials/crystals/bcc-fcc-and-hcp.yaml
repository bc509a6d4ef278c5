title: Packing and slip in BCC, FCC and HCP metals
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: cubic-cells
text: Most metals are body-centred cubic (BCC), face-centred cubic (FCC) or hexagonal close-packed (HCP).
statements:
  about: these structures
  right:
    - {text: The atomic packing factor of BCC is about 0.68., why: 'It is $\pi\sqrt{3}/8$.', tag: packing}
    - {text: FCC and ideal HCP have the same atomic packing factor., why: 'Both are close-packed, at 0.74.', tag: packing}
    - {text: An atom in FCC has 12 nearest neighbours., why: 'Six lie in its close-packed plane, three above and three below.', tag: neighbours}
    - {text: The cubic unit cell of BCC holds 2 atoms., why: It has eight eighths at the corners and one at the centre., tag: atoms}
    - {text: 'FCC metals slip mainly on the {111} family of planes.', why: These are its close-packed planes., tag: slip}
    - {text: Aluminium and copper are FCC at room temperature., why: Their twelve close-packed slip systems make them ductile., tag: metals}
    - {text: The close-packed planes of HCP are stacked in the order ABAB., why: Every second layer lies over the first., tag: stacking}
    - {text: Atoms in BCC touch along the body diagonal of the cube., why: 'So $\sqrt{3}a = 4R$.', tag: touch}
  wrong:
    - {text: BCC has a higher atomic packing factor than FCC., why: It is 0.68 for BCC and 0.74 for FCC., tag: packing}
    - {text: An atom in BCC has 6 nearest neighbours., why: It has 8; simple cubic has 6., tag: neighbours}
    - {text: An atom in ideal HCP has 8 nearest neighbours., why: 'It has 12, as in FCC.', tag: neighbours}
    - {text: The cubic unit cell of FCC holds 6 atoms., why: 'It holds $8/8 + 6/2 = 4$.', tag: atoms}
    - {text: 'FCC metals slip mainly on the {100} family of planes.', why: 'They slip on the close-packed {111} family.', tag: slip}
    - {text: Zinc and magnesium are BCC at room temperature., why: 'Both are HCP at room temperature.', tag: metals}
    - {text: The close-packed planes of FCC are stacked in the order ABAB., why: FCC is stacked ABCABC., tag: stacking}
    - {text: Atoms in FCC touch along the edge of the cube., why: They touch along the face diagonal., tag: touch}
solution: |
  The properties of a structure follow from its unit cell: where the atoms lie and along which line they touch.
  FCC and ideal HCP are close-packed, and BCC is not.
