title: Size effects and synthesis of nanomaterials
exams: [ese, rpsc]
difficulty: easy
level: recall
statements:
  about: nanomaterials
  right:
    - {text: Halving the diameter of a particle doubles its surface-to-volume ratio., why: 'For a sphere the ratio is $\pi d^2/(\pi d^3/6) = 6/d$, which doubles when $d$ is halved.', tag: area}
    - {text: Ball milling is a top-down route., why: 'A top-down route divides bulk material into smaller pieces, as milling does.', tag: down}
    - {text: Sol-gel processing is a bottom-up route., why: 'A bottom-up route builds particles from molecules, as the reactions in a sol do.', tag: up}
    - {text: Free gold particles a few nanometres across melt below the bulk melting point., why: Many of their atoms are loosely bound at the surface.,
      tag: melt}
    - {text: A carbon nanotube may be metallic or semiconducting., why: Its band structure depends on the direction in which the graphene sheet is rolled., tag: tube}
    - {text: The band gap of a quantum dot widens as the dot is made smaller., why: Confining the electrons to a smaller space moves their energy levels further apart., tag: gap}
  wrong:
    - {text: The share of atoms at the surface falls as a particle is made smaller., why: 'The surface-to-volume ratio varies as $1/d$, so the share of surface atoms rises.', tag: area}
    - {text: Lithographic etching is a bottom-up route., why: 'Etching removes material from the bulk, so it is a top-down route.', tag: down}
    - {text: Chemical vapour deposition is a top-down route., why: 'Deposition builds the solid from atoms and molecules, so it is a bottom-up route.', tag: up}
    - {text: The melting point of a free metal particle is independent of its size., why: 'At the nanoscale many atoms are loosely bound at the surface, so the melting point falls with size.', tag: melt}
    - {text: The carbon atoms of a nanotube are bonded as in diamond., why: 'Each atom has three neighbours in a hexagonal sheet, as in graphene, not four as in diamond.', tag: tube}
    - {text: A smaller quantum dot emits light of a longer wavelength., why: 'A smaller dot has a wider band gap, so it emits photons of higher energy and shorter wavelength.', tag: gap}
