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
  A **cotter joint** holds two coaxial rods rigidly, in tension or compression. It joins a piston rod to
  the crosshead, a piston rod to a tail rod or pump rod, and a valve spindle to its fork. It is also used in
  foundation bolts and at the strap end of a connecting rod.

  A **knuckle joint** carries a pull while letting the rods swing about the pin. It is found between chain links,
  in the ties of roof trusses and jib cranes, in the tension links of bridges, between a valve rod and an
  eccentric rod, and between a lever and its rod.

  Any two of each are enough.
