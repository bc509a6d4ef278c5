title: Match fractures with materials and loads
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
text: >
  Four round specimens broke as shown. Match each with its material and loading.
figure: strength.bars.broken_bars
pairs:
  headings: [Fracture, Material and loading]
  of:
    - [Cup and cone, Mild steel in tension, 'A ductile bar necks, cracks at its centre, and finally shears on a 45° lip.']
    - ['Flat, smeared in circles', Mild steel in torsion, 'A ductile metal fails in shear, and in torsion the shear stress is maximum on the cross-section.']
    - [Helical, Cast iron in torsion, 'A brittle metal breaks across the maximum tensile stress, which in torsion acts at 45° to the axis.']
    - [Inclined plane, Cast iron in compression, 'With no tension to open a crack, cast iron fails by shear on an inclined plane.']
