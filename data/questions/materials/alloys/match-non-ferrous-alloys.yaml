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
  Copper makes brass with zinc and bronze with tin. Duralumin is an age-hardening aluminium alloy, and Invar an iron-nickel alloy that hardly expands. Babbitt is a soft, tin-based bearing metal, and Inconel a heat-resisting nickel alloy.
