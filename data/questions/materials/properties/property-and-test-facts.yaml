title: Facts on mechanical properties and tests
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  The property that lets a metal be beaten into thin sheet is:
    Malleability: It is plasticity under compression.
    Elasticity: That is recovery of shape.
    Hardness: That is resistance to indentation.
    Stiffness: That is resistance to elastic strain.
  The whole area under a stress-strain curve measures:
    Toughness: Stress times strain is work per unit volume, so the whole area is the energy absorbed up to fracture.
    Resilience: That is the elastic part only.
    Stiffness: That is the initial slope.
    Strength: That is the height.
  Slow, continuing strain under a constant load is called:
    Creep: It matters at high temperature.
    Fatigue: That needs a varying load.
    Buckling: That is an instability.
    Relaxation: That is falling stress at fixed strain.
  Which indenter does the Vickers test use?:
    Square diamond pyramid: Its opposite faces meet at 136°.
    Diamond cone: That is Rockwell C.
    Hardened steel ball: That is Brinell or Rockwell B.
    Elongated diamond pyramid: That is Knoop.
  How is a Charpy specimen supported?:
    As a simple beam: It is struck behind the notch.
    As a cantilever: That is the Izod test.
    Clamped at both ends: It rests freely on anvils.
    As a strut: It is loaded in bending.
  Proof stress is quoted for a metal that has no:
    Distinct yield point: An offset strain is used instead.
    Elastic range: Every metal has one.
    Tensile strength: Every metal has one.
    Plastic range: An offset needs plastic strain.
  Beach marks on a fracture surface indicate:
    Fatigue: They record the advance of the crack.
    A single overload: That leaves no arrest lines.
    Hot shortness: That tears the grain boundaries.
    Uniform corrosion: That thins the section.
  Which mineral has a hardness of 9 on the Mohs scale?:
    Corundum: Only diamond ranks higher.
    Quartz: It is 7.
    Topaz: It is 8.
    Calcite: It is 3.
  Which test works only on ferromagnetic parts?:
    Magnetic particle: Flux leaks at a crack.
    Dye penetrant: It suits any non-porous solid.
    Ultrasonic: It suits most solids.
    Radiographic: It suits most solids.
  Which property of steel is hardly changed by heat treatment?:
    Young's modulus: It depends on the atomic bonds.
    Yield strength: It depends on the microstructure.
    Elongation: It depends on the microstructure.
    Impact energy: It depends on the microstructure.
