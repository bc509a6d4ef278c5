title: Ductile and brittle fracture
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
statements:
  about: the fracture of metals
  right:
    - {text: A cup-and-cone surface is a sign of ductile fracture., why: 'Voids join at the centre, and the rim shears.', tag: cup}
    - {text: BCC steels commonly show a ductile-to-brittle transition., why: Their yield stress rises steeply on cooling., tag: lattice}
    - {text: A higher strain rate raises the transition temperature of mild steel., why: It raises the yield stress., tag: rate}
    - {text: A sharp notch favours brittle fracture., why: It sets up triaxial tension., tag: notch}
    - {text: Finer grains lower the transition temperature of a steel., why: Boundaries stop cleavage cracks., tag: grain}
    - {text: Dimples on a fracture surface are left by microvoids that have joined., why: They mark ductile tearing., tag: dimple}
  wrong:
    - {text: Brittle fracture is preceded by marked necking., why: It comes with little plastic strain., tag: cup}
    - {text: Aluminium and copper turn brittle just below 0 °C., why: FCC metals stay ductile when cold., tag: lattice}
    - {text: Mild steel is less likely to be brittle under impact than under slow loading., why: Fast loading favours cleavage., tag: rate}
    - {text: A notch lowers the transition temperature of a steel., why: Its constraint raises it., tag: notch}
    - {text: Coarse grains improve the toughness of a steel at low temperature., why: They give longer cleavage paths., tag: grain}
    - {text: 'Cleavage leaves a dull, fibrous surface.', why: 'It leaves bright, flat facets.', tag: dimple}
solution: |
  A metal is ductile if it can flow plastically before a crack runs, and it then absorbs much energy. Whatever
  hinders slip or raises the local tensile stress favours brittle fracture.
