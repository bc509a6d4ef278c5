title: Phases and reactions of the iron-carbon diagram
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: recall
family: [invariant-reactions, iron-carbon]
text: Plain iron-carbon alloys are cooled slowly at atmospheric pressure.
statements:
  about: the iron–iron carbide phase diagram
  right:
    - {text: Austenite is a solid solution of carbon in FCC iron., why: The carbon sits between the atoms of $\gamma$-iron., tag: structure}
    - {text: Pearlite is a layered mixture of ferrite and cementite., why: The two grow side by side from austenite., tag: pearlite}
    - {text: Austenite can dissolve more carbon than ferrite can., why: Its limit is about 2.1 % against about 0.02 %., tag: solubility}
    - {text: The eutectic alloy has about 4.3 % carbon., why: It freezes at about 1147 °C to ledeburite., tag: points}
    - {text: Cementite holds about 6.7 % carbon by mass., why: 'It is the compound $\text{Fe}_3\text{C}$.', tag: cementite}
    - {text: A steel with 1.2 % carbon forms cementite before it forms pearlite., why: It is hypereutectoid., tag: first}
    - {text: Martensite does not appear on the diagram., why: It forms by quenching and is not an equilibrium phase., tag: martensite}
    - {text: The eutectoid reaction has no degree of freedom., why: 'At a fixed pressure $F = C - P + 1 = 2 - 3 + 1 = 0$.', tag: freedom}
  wrong:
    - {text: Ferrite is a solid solution of carbon in FCC iron., why: Ferrite is BCC; austenite is FCC., tag: structure}
    - {text: Pearlite is a single phase with the carbon spread evenly through it., why: 'It is a mixture of two phases, ferrite and cementite.', tag: pearlite}
    - {text: 'Ferrite dissolves more carbon than austenite, being less closely packed.', why: 'The holes in BCC are smaller, so ferrite dissolves far less.', tag: solubility}
    - {text: The eutectoid alloy has about 2.1 % carbon., why: It has about 0.8 %; 2.1 % is the most that austenite dissolves., tag: points}
    - {text: Cementite is softer and more ductile than ferrite., why: Cementite is very hard and brittle., tag: cementite}
    - {text: A steel with 0.3 % carbon forms cementite before it forms pearlite., why: 'It is hypoeutectoid, and forms ferrite first.', tag: first}
    - {text: Martensite is the stable phase below the eutectoid temperature., why: The diagram shows ferrite and cementite there., tag: martensite}
    - {text: The eutectoid reaction spreads over a range of temperature., why: 'With three phases present, the temperature is fixed.', tag: freedom}
solution: |
  The diagram shows only equilibrium phases: which are stable at each temperature and carbon content. Follow the
  alloy down its line of composition, and read the phases from each field that it crosses.
