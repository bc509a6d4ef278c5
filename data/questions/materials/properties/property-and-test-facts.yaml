title: Facts on mechanical properties and tests
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  The property that lets a metal be beaten into thin sheet is:
    Malleability: Malleability is the ability to deform plastically under compression without cracking, which is what hammering or rolling a sheet needs.
    Elasticity: Elasticity is the recovery of shape on unloading, whereas a sheet must keep its new shape.
    Hardness: Hardness is resistance to indentation, which makes a metal more difficult to beat out.
    Stiffness: Stiffness is resistance to elastic strain, and says nothing of plastic flow.
  The whole area under a stress-strain curve measures:
    Toughness: Stress times strain is work per unit volume, so the whole area is the energy absorbed up to fracture.
    Resilience: Resilience is the area under the elastic part of the curve only.
    Stiffness: Stiffness is given by the initial slope of the curve, not by an area.
    Strength: Strength is given by the height of the curve, not by an area.
  Slow, continuing strain under a constant load is called:
    Creep: In creep, heat lets atoms diffuse and dislocations climb, so strain keeps growing with time even below the yield stress.
    Fatigue: Fatigue is cracking under a repeatedly varying load, not a constant one.
    Buckling: Buckling is the sudden sideways instability of a member in compression.
    Relaxation: Relaxation is a fall of stress at constant strain, not a growth of strain.
  Which indenter does the Vickers test use?:
    Square diamond pyramid: The 136° diamond pyramid leaves a square mark of the same shape at any load, so one scale covers soft and hard metals.
    Diamond cone: A diamond cone is the indenter of the Rockwell C test.
    Hardened steel ball: A steel ball is the indenter of the Brinell and Rockwell B tests.
    Elongated diamond pyramid: An elongated pyramid is the indenter of the Knoop test.
  How is a Charpy specimen supported?:
    As a simple beam: The Charpy bar rests on supports at both ends and is struck behind its central notch. The Izod bar is a cantilever.
    As a cantilever: It is the Izod specimen that is clamped as a cantilever.
    Clamped at both ends: The ends are not clamped; they rest freely on anvils.
    As a strut: A strut is loaded along its axis, whereas this bar is struck in bending.
  Proof stress is quoted for a metal that has no:
    Distinct yield point: When the curve bends over gradually, no yield point can be read, so the stress giving a set permanent strain, usually 0.2%, is used.
    Elastic range: Every metal has an elastic range, and the offset line is drawn parallel to it.
    Tensile strength: Every metal has a tensile strength; proof stress takes the place of the yield stress.
    Plastic range: Proof stress is defined by a plastic strain, so it needs a plastic range.
  Beach marks on a fracture surface indicate:
    Fatigue: A fatigue crack grows gradually under repeated loads. Each pause or change of load leaves a curved line marking the crack front.
    A single overload: An overload breaks the part at once, so it leaves no marks of a halted crack.
    Hot shortness: Hot shortness tears the grain boundaries during hot working, and leaves a rough surface.
    Uniform corrosion: Uniform corrosion thins the section, and has no crack front to leave marks.
  Which mineral has a hardness of 9 on the Mohs scale?:
    Corundum: On the Mohs scale each mineral scratches those below it. Corundum, natural aluminium oxide, scratches topaz (8) and is scratched by diamond (10).
    Quartz: Quartz has a Mohs hardness of 7.
    Topaz: Topaz has a Mohs hardness of 8.
    Calcite: Calcite has a Mohs hardness of 3.
  Which test works only on ferromagnetic parts?:
    Magnetic particle: The part must be magnetised so that flux leaks out at a crack and gathers iron powder. Only a ferromagnetic part carries enough flux.
    Dye penetrant: A penetrant enters cracks by capillary action, so it works on any non-porous solid.
    Ultrasonic: Ultrasonic testing uses reflected sound, so it needs no magnetism.
    Radiographic: Radiography uses the absorption of X-rays or gamma rays, so it needs no magnetism.
  Which property of steel is hardly changed by heat treatment?:
    Young's modulus: The modulus comes from the stiffness of the bonds between iron atoms. Heat treatment changes the microstructure but hardly affects those bonds.
    Yield strength: Yield strength depends on the microstructure, and hardening can raise it several times.
    Elongation: Elongation depends on the microstructure; annealing raises it and hardening lowers it.
    Impact energy: Impact energy depends on the microstructure, and tempering raises it greatly.
