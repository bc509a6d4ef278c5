title: Match alloys with their elements and uses
exams: [ese, rpsc, ssc]
difficulty: easy
level: recall
text: >
  Match each alloy with its main elements and a use.
pairs:
  headings: [Alloy, Elements and use]
  of:
    - [Brass, Copper and zinc; cartridge cases]
    - [Bronze, Copper and tin; worm wheels]
    - [Duralumin, Aluminium and copper; aircraft frames]
    - [Invar, Iron and nickel; measuring tapes]
    - [Babbitt metal, 'Tin, antimony and copper; bearing linings']
    - [Inconel, Nickel and chromium; gas turbine parts]
solution: |
  An alloy is known by its base metal and its main addition. These set its properties, and the properties decide
  its use.
