title: Classes and properties of ceramics
exams: [ese, rpsc]
difficulty: medium
level: recall
text: >
  What are ceramics, and how are they classified? Give examples of each class, and describe their
  electrical, mechanical, thermal and chemical properties.
points:
  - heading: Nature
    of:
      - text: They are inorganic, non-metallic solids, usually made by firing at a high temperature.
        terms: [inorganic, non-metallic | nonmetallic | non-metal]
      - text: Their bonds are ionic, covalent or a mixture of the two.
        terms: [ionic, covalent]
  - heading: Classes
    of:
      - text: Traditional ceramics (clay products, glasses, refractories and cements) are made from natural minerals.
        terms: [traditional | conventional | clay products | whiteware | refractories, clay | silica | feldspar | brick | porcelain]
      - text: Engineering ceramics are nearly pure compounds, such as alumina, zirconia and silicon carbide.
        terms: [engineering | advanced | technical, alumina | zirconia | carbide | nitride]
  - heading: Electrical properties
    take: 2
    of:
      - {text: 'Most are insulators, having no free electrons.', terms: [insulator | insulating | insulation | resistivity]}
      - {text: They have a high dielectric strength., terms: [dielectric strength | breakdown]}
      - {text: 'Many have a high dielectric constant, or a low dielectric loss.', terms: [dielectric constant | permittivity | dielectric loss]}
      - {text: Some are piezoelectric or semiconducting., terms: [piezoelectric | ferroelectric | semiconductor | semiconducting]}
  - heading: Mechanical properties
    take: 3
    of:
      - {text: They are very hard and resist wear., terms: [hard | hardness | wear | abrasion]}
      - {text: They stay linearly elastic up to a brittle fracture., terms: [brittle | brittleness]}
      - {text: They are far stronger in compression than in tension., terms: [compression | compressive, tension | tensile]}
      - {text: They resist creep when hot., terms: [creep]}
  - heading: Thermal and chemical properties
    take: 3
    of:
      - {text: They have high melting points., terms: [melting | refractory]}
      - {text: Most have a low thermal conductivity., terms: [thermal conductivity | conduct heat | thermal insulator]}
      - {text: Their thermal expansion is low., terms: [expansion | expand]}
      - {text: They resist corrosion and oxidation., terms: [corrosion | oxidation | inert]}
solution: |
  Ceramics are inorganic, non-metallic solids, usually shaped from powder and then fired. Their bonds
  are ionic, covalent or both, and most of their properties follow from these strong bonds.

  **Classes.** Traditional ceramics are made from clay, silica and feldspar: brick, tile and
  porcelain. Engineering ceramics are nearly pure compounds: alumina, zirconia, silicon carbide and
  silicon nitride, used for cutting tools, seals and hot engine parts. They may also be classed by use, as
  glasses, clay products, refractories, abrasives, cements and advanced ceramics.

  **Electrical.** With no free electrons, most are insulators of high dielectric strength. Alumina has
  a low dielectric loss, and the titanates have a very high dielectric constant, which suits capacitors.
  Some, such as barium titanate, are piezoelectric.

  **Mechanical.** They are very hard, and resist wear and creep. Dislocations hardly move in them, so
  they stay linearly elastic up to a brittle fracture. Small flaws open under tension, which makes
  them far stronger in compression.

  **Thermal and chemical.** They have high melting points: about 2050 °C for alumina and 2700 °C for
  zirconia. Most have a lower thermal conductivity and expansion than metals. Being stable compounds,
  they resist corrosion and oxidation.
