title: Ductile and brittle fracture
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
statements:
  about: the fracture of metals
  right:
    - {text: A cup-and-cone surface is a sign of ductile fracture., why: 'After necking, voids join at the centre and the rim shears at 45°, which needs much plastic flow.', tag: cup}
    - {text: BCC steels commonly show a ductile-to-brittle transition., why: 'Their yield stress rises steeply on cooling, until cleavage occurs before yielding.', tag: lattice}
    - {text: A higher strain rate raises the transition temperature of mild steel., why: 'Fast loading raises the yield stress, so cleavage comes first even at a higher temperature.', tag: rate}
    - {text: A sharp notch favours brittle fracture., why: 'A notch sets up triaxial tension, which hinders yielding and raises the local tensile stress.', tag: notch}
    - {text: Finer grains lower the transition temperature of a steel., why: 'Grain boundaries stop cleavage cracks, so a fine-grained steel stays tough to a lower temperature.', tag: grain}
    - {text: Dimples on a fracture surface are left by microvoids that have joined., why: 'In ductile fracture small voids grow and join, and each leaves half a cavity on the surface.', tag: dimple}
  wrong:
    - {text: Brittle fracture is preceded by marked necking., why: 'Necking is plastic flow, and brittle fracture occurs with almost none.', tag: cup}
    - {text: Aluminium and copper turn brittle just below 0 °C., why: 'They are FCC, and slip stays easy in FCC metals even at very low temperatures.', tag: lattice}
    - {text: Mild steel is less likely to be brittle under impact than under slow loading., why: 'Fast loading raises the yield stress, so impact makes brittle fracture more likely.', tag: rate}
    - {text: A notch lowers the transition temperature of a steel., why: 'A notch hinders yielding by triaxial tension, so it raises the transition temperature.', tag: notch}
    - {text: Coarse grains improve the toughness of a steel at low temperature., why: 'A cleavage crack runs further unchecked in a coarse grain, so the toughness is lower.', tag: grain}
    - {text: 'Cleavage leaves a dull, fibrous surface.', why: 'Cleavage follows crystal planes and leaves bright, flat facets; a dull, fibrous surface is ductile.', tag: dimple}
