title: Uses of cotter and knuckle joints
exams: [diploma]
difficulty: easy
level: recall
text: Name two places in machines or structures where a cotter joint is used, and two where a knuckle joint is used.
points:
  - heading: Cotter joint
    take: 2
    of:
      - {text: Between the piston rod and the crosshead of an engine, terms: [crosshead | cross head]}
      - {text: Between a piston rod and its tail rod or pump rod, terms: [piston, tail | pump]}
      - {text: Between a valve spindle and its fork, terms: [spindle | stem, valve]}
      - {text: At the lower end of a foundation bolt, terms: [foundation]}
      - {text: At the strap end of a connecting rod, terms: [strap | connecting rod]}
  - heading: Knuckle joint
    take: 2
    of:
      - {text: Between the links of a chain, terms: [chain]}
      - {text: In the tie rods of a roof truss or a jib crane, terms: [truss | roof | crane]}
      - {text: In the tension links of a bridge, terms: [bridge]}
      - {text: Between a valve rod and an eccentric rod, terms: [eccentric | valve rod]}
      - {text: Between a lever and the rod that it works, terms: [lever]}
solution: |
  A **cotter joint** connects two coaxial rods rigidly, and carries tension or compression. It is used:

  1. between the piston rod and the crosshead of a steam engine;
  2. at the lower end of a foundation bolt.

  A **knuckle joint** carries tension while allowing the rods a small angular movement about the pin. It is used:

  1. in the tie rods of a roof truss or a jib crane;
  2. between the valve rod and the eccentric rod of a steam engine.
