title: Size effects and synthesis of nanomaterials
exams: [ese, rpsc]
difficulty: easy
level: recall
statements:
  about: nanomaterials
  right:
    - {text: Halving the diameter of a particle doubles its surface-to-volume ratio., why: The ratio is $6/d$., tag: area}
    - {text: Ball milling is a top-down route., why: It breaks bulk material down., tag: down}
    - {text: Sol-gel processing is a bottom-up route., why: It builds particles from molecules., tag: up}
    - {text: Free gold particles a few nanometres across melt below the bulk melting point., why: Many of their atoms are loosely bound at the surface.,
      tag: melt}
    - {text: A carbon nanotube may be metallic or semiconducting., why: It depends on how the sheet is rolled., tag: tube}
    - {text: The band gap of a quantum dot widens as the dot is made smaller., why: Confinement spreads the energy levels., tag: gap}
  wrong:
    - {text: The share of atoms at the surface falls as a particle is made smaller., why: It rises., tag: area}
    - {text: Lithographic etching is a bottom-up route., why: It removes material from the bulk., tag: down}
    - {text: Chemical vapour deposition is a top-down route., why: It builds from atoms and molecules., tag: up}
    - {text: The melting point of a free metal particle is independent of its size., why: It falls at the nanoscale., tag: melt}
    - {text: The carbon atoms of a nanotube are bonded as in diamond., why: They are bonded as in graphene., tag: tube}
    - {text: A smaller quantum dot emits light of a longer wavelength., why: Its wider gap gives a shorter wavelength., tag: gap}
solution: |
  Below about 100 nm, the large share of surface atoms and the confinement of electrons change a material's properties. Top-down routes divide bulk material, and bottom-up routes assemble atoms or molecules.
