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
    - [Cup and cone, Mild steel in tension]
    - ['Flat, smeared in circles', Mild steel in torsion]
    - [Helical, Cast iron in torsion]
    - [Inclined plane, Cast iron in compression]
solution: |
  A ductile metal fails in shear: on the cross-section in torsion, and on a 45° lip after necking in tension. Cast
  iron breaks across the greatest tensile stress, which in torsion gives a 45° helix. In compression it shears on an
  inclined plane.
