title: Facts on mechanical properties and tests
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  The property that lets a metal be beaten into thin sheet is:
    Malleability: Malleability is the ability to deform plastically under compression without cracking, which is what hammering or rolling a sheet needs.
    Elasticity: That is recovery of shape.
    Hardness: That is resistance to indentation.
    Stiffness: That is resistance to elastic strain.
  The whole area under a stress-strain curve measures:
    Toughness: Stress times strain is work per unit volume, so the whole area is the energy absorbed up to fracture.
    Resilience: That is the elastic part only.
    Stiffness: That is the initial slope.
    Strength: That is the height.
  Slow, continuing strain under a constant load is called:
    Creep: In creep, heat lets atoms diffuse and dislocations climb, so strain keeps growing with time even below the yield stress.
    Fatigue: That needs a varying load.
    Buckling: That is an instability.
    Relaxation: That is falling stress at fixed strain.
  Which indenter does the Vickers test use?:
    Square diamond pyramid: The 136° diamond pyramid leaves a square mark of the same shape at any load, so one scale covers soft and hard metals.
    Diamond cone: That is Rockwell C.
    Hardened steel ball: That is Brinell or Rockwell B.
    Elongated diamond pyramid: That is Knoop.
  How is a Charpy specimen supported?:
    As a simple beam: The Charpy bar rests on supports at both ends and is struck behind its central notch. The Izod bar is a cantilever.
    As a cantilever: That is the Izod test.
    Clamped at both ends: It rests freely on anvils.
    As a strut: It is loaded in bending.
  Proof stress is quoted for a metal that has no:
    Distinct yield point: When the curve bends over gradually, no yield point can be read, so the stress giving a set permanent strain, usually 0.2 %, is used.
    Elastic range: Every metal has one.
    Tensile strength: Every metal has one.
    Plastic range: An offset needs plastic strain.
  Beach marks on a fracture surface indicate:
    Fatigue: A fatigue crack grows gradually under repeated loads. Each pause or change of load leaves a curved line marking the crack front.
    A single overload: That leaves no arrest lines.
    Hot shortness: That tears the grain boundaries.
    Uniform corrosion: That thins the section.
  Which mineral has a hardness of 9 on the Mohs scale?:
    Corundum: On the Mohs scale each mineral scratches those below it. Corundum, natural aluminium oxide, scratches topaz (8) and is scratched by diamond (10).
    Quartz: It is 7.
    Topaz: It is 8.
    Calcite: It is 3.
  Which test works only on ferromagnetic parts?:
    Magnetic particle: The part must be magnetised so that flux leaks out at a crack and gathers iron powder. Only a ferromagnetic part carries enough flux.
    Dye penetrant: It suits any non-porous solid.
    Ultrasonic: It suits most solids.
    Radiographic: It suits most solids.
  Which property of steel is hardly changed by heat treatment?:
    Young's modulus: The modulus comes from the stiffness of the bonds between iron atoms. Heat treatment changes the microstructure but hardly affects those bonds.
    Yield strength: It depends on the microstructure.
    Elongation: It depends on the microstructure.
    Impact energy: It depends on the microstructure.
