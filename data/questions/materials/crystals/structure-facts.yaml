title: Facts on crystal structure and defects
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  How many atoms belong to one FCC unit cell?:
    '4': The corners give one and the faces three.
    '2': That is BCC.
    '6': That is the full HCP cell.
    '14': That counts shared atoms as whole.
  What is the coordination number of the BCC structure?:
    '8': The centre atom touches the corners.
    '6': That is simple cubic.
    '12': That is a close-packed structure.
    '4': That is diamond.
  Which metal is HCP at room temperature?:
    Zinc: So are magnesium and titanium.
    Copper: It is FCC.
    Chromium: It is BCC.
    Aluminium: It is FCC.
  What is the atomic packing factor of a close-packed structure?:
    '0.74': It is the densest packing of equal spheres.
    '0.68': That is BCC.
    '0.52': That is simple cubic.
    '0.34': That is diamond.
  Which of these is a line defect?:
    Dislocation: The distortion runs along a line.
    Vacancy: It is a point defect.
    Grain boundary: It is a surface defect.
    Stacking fault: It is a surface defect.
  How many Bravais lattices are there in three dimensions?:
    '14': They fall into seven systems.
    '7': That is the number of systems.
    '32': That is the number of point groups.
    '230': That is the number of space groups.
  The ability of an element to exist in more than one crystal structure is:
    Allotropy: Iron is an example.
    Anisotropy: That is dependence on direction.
    Isotropy: That is sameness in all directions.
    Isomorphism: That is one structure shared by substances.
  Which bond has a cloud of free electrons?:
    Metallic: They give high conductivity.
    Ionic: The electrons are transferred.
    Covalent: They are shared in fixed pairs.
    Van der Waals: It is an attraction of dipoles.
  Which of these solids is amorphous?:
    Window glass: It has no long-range order.
    Quartz: It is crystalline silica.
    Rock salt: It is a cubic crystal.
    Graphite: It is a layered crystal.
  Crystal structures are usually determined by:
    X-ray diffraction: The wavelength is near the atomic spacing.
    Optical microscopy: It shows grains, not atoms.
    Ultrasonic testing: It finds flaws.
    Spark testing: It sorts steels.
