title: Slip and twinning compared
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
marks: 3
text: >
  Give three differences between slip and twinning.
points:
  - take: 3
    of:
      - {text: 'Slip keeps the orientation of the lattice, while a twin is a mirror image.', terms: [mirror | orientation]}
      - {text: 'Atoms move by whole spacings in slip, and by fractions in twinning.', terms: [fraction | fractions]}
      - {text: 'Twinning is favoured by cold, impact and a lack of slip systems.', terms: [impact | low temperature | HCP | strain rate]}
      - {text: 'Slip shows as thin lines, and twinning as broad bands.', terms: [bands | band]}
solution: |
  Slip leaves the orientation of the lattice unchanged, but a twin is a mirror image of its parent. In slip, atoms move by whole spacings on a few planes; in twinning, every plane moves by a fraction of a spacing. Slip is the usual mode, while twinning is favoured by impact, low temperature and the HCP structure. Slip shows as thin lines, and twins as broad bands.
