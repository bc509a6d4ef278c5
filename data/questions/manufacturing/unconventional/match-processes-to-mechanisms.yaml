title: Match unconventional processes with how they remove material
exams: [gate, ese, ssc]
difficulty: easy
level: recall
text: Match each machining process with its mechanism of material removal.
pairs:
  headings: [Process, Removal by]
  of:
    - [ECM, Anodic dissolution in an electrolyte, 'In electrochemical machining the work is the anode of a cell, and dissolves according to Faraday''s laws.']
    - [EDM, Melting by repeated sparks in a dielectric, In electric discharge machining each spark melts and vaporises a tiny crater.]
    - [USM, Brittle fracture by abrasive grains under a vibrating tool, In ultrasonic machining the tool hammers the grains of a slurry into the work at about 20 kHz.]
    - [AJM, Erosion by abrasive grains in a high-speed gas stream, In abrasive jet machining the grains strike the work at high speed and chip it.]
    - [LBM, Melting and vaporisation by focused coherent light, In laser beam machining the light is focused to a spot of very high power density.]
    - [EBM, Vaporisation by fast charged particles in a vacuum, In electron beam machining the kinetic energy of the electrons becomes heat; air would scatter the beam.]
    - [PAM, Melting by a constricted jet of ionised gas, 'In plasma arc machining an arc ionises a gas, and the hot jet melts the metal and blows it away.']
    - [Chemical milling, 'Etching through a mask, with no current applied', An etchant dissolves the metal wherever the maskant has been removed.]
