title: Comparing three slowly cooled steels
exams: [gate, ese]
difficulty: medium
level: multi-step
family: iron-carbon
statements:
  about: the slowly cooled steels P, Q and R (0.2 %, 0.6 % and 1.2 % carbon, with the eutectoid at 0.8 %)
  right:
    - {text: Q holds about three times as much pearlite as P., why: The lever rule gives about 75 % and 25 %., tag: pearlite}
    - {text: R holds more pearlite than Q., why: R has about 93 % and Q about 75 %., tag: most}
    - {text: The pearlite has the same carbon content in all three., why: It forms from austenite of eutectoid composition., tag: same}
    - {text: All three consist of the same two phases., why: They are ferrite and cementite., tag: phases}
    - {text: Ferrite begins to form at a higher temperature in P than in Q., why: The upper critical line falls as carbon rises., tag: start}
    - {text: R holds about twice as much cementite in all as Q., why: Nearly all the carbon is in the cementite., tag: cementite}
  wrong:
    - {text: P is more than half pearlite., why: It is about a quarter pearlite., tag: pearlite}
    - {text: R is about one-third proeutectoid cementite., why: 'The lever runs to 6.67 % carbon, which gives about 7 %.', tag: most}
    - {text: The pearlite in Q is richer in carbon than that in P., why: Both hold 0.8 %., tag: same}
    - {text: R contains no ferrite., why: Its pearlite is mostly ferrite., tag: phases}
    - {text: Q becomes fully austenitic only at a higher temperature than P., why: The upper critical line falls as carbon rises., tag: start}
    - {text: P contains no cementite., why: Its pearlite holds cementite., tag: cementite}
solution: |
  Each steel rejects ferrite or cementite until its austenite holds 0.8 % carbon, and that austenite becomes pearlite. The lever rule gives about 25 %, 75 % and 93 % pearlite. The phases are always ferrite and cementite, and the cementite is nearly proportional to the carbon.
