title: Facts on crystal structure and defects
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  How many atoms belong to one FCC unit cell?:
    '4': Each of 8 corner atoms is shared by eight cells and each of 6 face atoms by two, so the count is 1 + 3 = 4.
    '2': That is BCC.
    '6': That is the full HCP cell.
    '14': That counts shared atoms as whole.
  What is the coordination number of the BCC structure?:
    '8': The coordination number counts nearest neighbours, and the atom at the centre of the cube touches all 8 corner atoms.
    '6': That is simple cubic.
    '12': That is a close-packed structure.
    '4': That is diamond.
  Which metal is HCP at room temperature?:
    Zinc: Zinc stacks its close-packed layers in the order ABAB, which gives a hexagonal cell, as magnesium and titanium also do.
    Copper: It is FCC.
    Chromium: It is BCC.
    Aluminium: It is FCC.
  What is the atomic packing factor of a close-packed structure?:
    '0.74': An FCC cell holds 4 atoms in a cube of side $2\sqrt2\,r$, so they fill $\pi/(3\sqrt2)$, or 0.74, of it. HCP packs equally tightly.
    '0.68': That is BCC.
    '0.52': That is simple cubic.
    '0.34': That is diamond.
  Which of these is a line defect?:
    Dislocation: A dislocation, such as the edge of an extra half-plane of atoms, distorts the crystal along a line rather than at a point or over a surface.
    Vacancy: It is a point defect.
    Grain boundary: It is a surface defect.
    Stacking fault: It is a surface defect.
  How many Bravais lattices are there in three dimensions?:
    '14': Combining the seven crystal systems with simple, body-centred, face-centred and base-centred cells gives only 14 distinct lattices.
    '7': That is the number of systems.
    '32': That is the number of point groups.
    '230': That is the number of space groups.
  The ability of an element to exist in more than one crystal structure is:
    Allotropy: Allotropy means that the stable structure changes with temperature or pressure. Iron, for example, changes from BCC to FCC at about 910 °C.
    Anisotropy: That is dependence on direction.
    Isotropy: That is sameness in all directions.
    Isomorphism: That is one structure shared by substances.
  Which bond has a cloud of free electrons?:
    Metallic: Metal atoms give up their outer electrons to a shared cloud, which holds the positive ions together and carries current and heat.
    Ionic: The electrons are transferred.
    Covalent: They are shared in fixed pairs.
    Van der Waals: It is an attraction of dipoles.
  Which of these solids is amorphous?:
    Window glass: Glass becomes rigid before its atoms can arrange themselves into crystals, so it has no long-range order, which is what amorphous means.
    Quartz: It is crystalline silica.
    Rock salt: It is a cubic crystal.
    Graphite: It is a layered crystal.
  Crystal structures are usually determined by:
    X-ray diffraction: X-rays have wavelengths close to the atomic spacing, so the angles at which they diffract give that spacing by Bragg's law.
    Optical microscopy: It shows grains, not atoms.
    Ultrasonic testing: It finds flaws.
    Spark testing: It sorts steels.
