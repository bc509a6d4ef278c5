title: Match alloys with their elements and uses
exams: [ese, rpsc, ssc]
difficulty: easy
level: recall
text: >
  Match each alloy with its main elements and a use.
pairs:
  headings: [Alloy, Elements and use]
  of:
    - [Brass, Copper and zinc; cartridge cases, Copper with 30% zinc is ductile enough to be deep drawn into cartridge cases.]
    - [Bronze, Copper and tin; worm wheels, Tin makes copper resist wear while sliding against a steel worm.]
    - [Duralumin, Aluminium and copper; aircraft frames, 'About 4% copper lets aluminium age harden, which gives high strength at low weight.']
    - [Invar, Iron and nickel; measuring tapes, 'Iron with 36% nickel hardly expands on heating, so a tape keeps its length.']
    - [Babbitt metal, 'Tin, antimony and copper; bearing linings', 'The soft tin matrix conforms to the shaft, while hard antimony and copper compounds carry the load.']
    - [Inconel, Nickel and chromium; gas turbine parts, Nickel alloyed with chromium resists creep and oxidation at high temperature.]
