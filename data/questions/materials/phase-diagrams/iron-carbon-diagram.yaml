title: Phases and reactions of the iron-carbon diagram
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: recall
family: [invariant-reactions, iron-carbon]
text: Plain iron-carbon alloys are cooled slowly at atmospheric pressure.
statements:
  about: the iron–iron carbide phase diagram
  right:
    - {text: Austenite is a solid solution of carbon in FCC iron., why: 'Austenite is $\gamma$-iron, which is FCC, with carbon atoms in its interstitial sites.', tag: structure}
    - {text: Pearlite is a layered mixture of ferrite and cementite., why: The two grow side by side from austenite., tag: pearlite}
    - {text: Austenite can dissolve more carbon than ferrite can., why: 'The interstitial sites of FCC are larger, so austenite dissolves up to about 2.1% carbon, against 0.02% for ferrite.', tag: solubility}
    - {text: The eutectic alloy has about 4.3% carbon., why: 'The two liquidus lines meet at 4.3% carbon and about 1147 °C, where the liquid freezes to ledeburite.', tag: points}
    - {text: Cementite holds about 6.7% carbon by mass., why: 'In $\text{Fe}_3\text{C}$ the mass fraction of carbon is $12/(3 \times 56 + 12) = 0.067$.', tag: cementite}
    - {text: A steel with 1.2% carbon forms cementite before it forms pearlite., why: 'It has more carbon than the eutectoid (about 0.8%), so its austenite first rejects proeutectoid cementite.', tag: first}
    - {text: Martensite does not appear on the diagram., why: It forms by quenching and is not an equilibrium phase., tag: martensite}
    - {text: The eutectoid reaction has no degree of freedom., why: 'With two components and three phases at a fixed pressure, the phase rule gives $F = C - P + 1 = 2 - 3 + 1 = 0$.', tag: freedom}
  wrong:
    - {text: Ferrite is a solid solution of carbon in FCC iron., why: Ferrite is BCC; austenite is FCC., tag: structure}
    - {text: Pearlite is a single phase with the carbon spread evenly through it., why: 'It is a mixture of two phases, ferrite and cementite.', tag: pearlite}
    - {text: 'Ferrite dissolves more carbon than austenite, being less closely packed.', why: 'The holes in BCC are smaller, so ferrite dissolves far less.', tag: solubility}
    - {text: The eutectoid alloy has about 2.1% carbon., why: It has about 0.8%; 2.1% is the most that austenite dissolves., tag: points}
    - {text: Cementite is softer and more ductile than ferrite., why: 'Cementite is a compound in which slip is very difficult, so it is hard and brittle; ferrite is soft.', tag: cementite}
    - {text: A steel with 0.3% carbon forms cementite before it forms pearlite., why: 'It has less carbon than the eutectoid (about 0.8%), so it forms proeutectoid ferrite first.', tag: first}
    - {text: Martensite is the stable phase below the eutectoid temperature., why: Martensite is a metastable product of quenching; on slow cooling the phases are ferrite and cementite., tag: martensite}
    - {text: The eutectoid reaction spreads over a range of temperature., why: 'With three phases of two components at a fixed pressure there is no degree of freedom, so the temperature is fixed.', tag: freedom}
