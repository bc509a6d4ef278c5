title: Facts on crystal structure and defects
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  How many atoms belong to one FCC unit cell?:
    '4': Each of 8 corner atoms is shared by eight cells and each of 6 face atoms by two, so the count is 1 + 3 = 4.
    '2': Two atoms belong to a BCC cell, which has a centre atom but no face atoms.
    '6': Six atoms belong to the full hexagonal cell of HCP.
    '14': This counts the 8 corner and 6 face atoms as whole, although they are shared.
  What is the coordination number of the BCC structure?:
    '8': The coordination number counts nearest neighbours, and the atom at the centre of the cube touches all 8 corner atoms.
    '6': Six is the coordination number of simple cubic, which has no centre atom.
    '12': Twelve is the coordination number of the close-packed FCC and HCP structures.
    '4': Four is the coordination number of diamond, with its tetrahedral bonds.
  Which metal is HCP at room temperature?:
    Zinc: Zinc stacks its close-packed layers in the order ABAB, which gives a hexagonal cell, as magnesium and titanium also do.
    Copper: It is FCC.
    Chromium: It is BCC.
    Aluminium: It is FCC.
  What is the atomic packing factor of a close-packed structure?:
    '0.74': An FCC cell holds 4 atoms in a cube of side $2\sqrt2\,r$, so they fill $\pi/(3\sqrt2)$, or 0.74, of it. HCP packs equally tightly.
    '0.68': The value 0.68 belongs to BCC, which is not close-packed.
    '0.52': The value 0.52 belongs to simple cubic, which is not close-packed.
    '0.34': The value 0.34 belongs to the very open structure of diamond.
  Which of these is a line defect?:
    Dislocation: A dislocation, such as the edge of an extra half-plane of atoms, distorts the crystal along a line rather than at a point or over a surface.
    Vacancy: A vacancy is one missing atom, so it is a point defect.
    Grain boundary: A grain boundary separates two crystals, so it is a surface defect.
    Stacking fault: A stacking fault is a whole plane out of sequence, so it is a surface defect.
  How many Bravais lattices are there in three dimensions?:
    '14': Combining the seven crystal systems with simple, body-centred, face-centred and base-centred cells gives only 14 distinct lattices.
    '7': Seven is the number of crystal systems, most of which have more than one lattice.
    '32': There are 32 point groups, which classify symmetry, not lattices.
    '230': There are 230 space groups, which combine the lattices with symmetry operations.
  The ability of an element to exist in more than one crystal structure is:
    Allotropy: Allotropy means that the stable structure changes with temperature or pressure. Iron, for example, changes from BCC to FCC at about 910 °C.
    Anisotropy: Anisotropy means that the properties of a material vary with direction.
    Isotropy: Isotropy means that the properties are the same in all directions.
    Isomorphism: Isomorphism means that different substances share one crystal structure.
  Which bond has a cloud of free electrons?:
    Metallic: Metal atoms give up their outer electrons to a shared cloud, which holds the positive ions together and carries current and heat.
    Ionic: In an ionic bond the electrons are transferred to the anion and held there.
    Covalent: In a covalent bond the electrons are shared in fixed pairs between two atoms.
    Van der Waals: A van der Waals bond is a weak attraction between dipoles, and frees no electrons.
  Which of these solids is amorphous?:
    Window glass: Glass becomes rigid before its atoms can arrange themselves into crystals, so it has no long-range order, which is what amorphous means.
    Quartz: It is crystalline silica.
    Rock salt: It is a cubic crystal.
    Graphite: It is a layered crystal.
  Crystal structures are usually determined by:
    X-ray diffraction: X-rays have wavelengths close to the atomic spacing, so the angles at which they diffract give that spacing by Bragg's law.
    Optical microscopy: Light has too long a wavelength; it shows grains, not atoms.
    Ultrasonic testing: Ultrasonic testing finds internal flaws, and cannot resolve atomic planes.
    Spark testing: Spark testing only indicates the composition of a steel.
