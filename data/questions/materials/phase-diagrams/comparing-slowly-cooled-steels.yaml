title: Comparing three slowly cooled steels
exams: [gate, ese]
difficulty: medium
level: multi-step
family: iron-carbon
statements:
  about: the slowly cooled steels P, Q and R (0.2%, 0.6% and 1.2% carbon, with the eutectoid at 0.8%)
  right:
    - {text: Q contains about three times as much pearlite as P., why: 'Neglecting the carbon in ferrite, the lever rule gives $0.6/0.8 = 0.75$ of pearlite in Q and $0.2/0.8 = 0.25$ in P.', tag: pearlite}
    - {text: R contains more pearlite than Q., why: 'With 6.67% carbon in cementite, the lever rule gives $(6.67 - 1.2)/(6.67 - 0.8) = 0.93$ of pearlite in R, against about $0.6/0.8 = 0.75$ in Q.', tag: most}
    - {text: The pearlite has the same carbon content in all three., why: 'In each steel, pearlite forms from austenite that has reached the eutectoid composition, 0.8% carbon.', tag: same}
    - {text: All three consist of the same two phases., why: Each consists of ferrite and cementite; pearlite is only a mixture of these two phases., tag: phases}
    - {text: Ferrite begins to form at a higher temperature in P than in Q., why: 'Ferrite begins to form on the upper critical line, which falls as the carbon rises towards 0.8%.', tag: start}
    - {text: R contains about twice as much total cementite as Q., why: 'Nearly all the carbon is in cementite, of 6.67% carbon, so its fraction is about $1.2/6.67 = 0.18$ in R and $0.6/6.67 = 0.09$ in Q.', tag: cementite}
  wrong:
    - {text: P is more than half pearlite., why: 'Neglecting the carbon in ferrite, the lever rule gives only $0.2/0.8 = 0.25$ of pearlite.', tag: pearlite}
    - {text: R is about one-third proeutectoid cementite., why: 'The tie line runs to cementite at 6.67% carbon, so the fraction is only $(1.2 - 0.8)/(6.67 - 0.8) = 0.07$.', tag: most}
    - {text: The pearlite in Q is richer in carbon than that in P., why: 'In both steels, pearlite forms from austenite of the eutectoid composition, 0.8% carbon.', tag: same}
    - {text: R contains no ferrite., why: 'R has no proeutectoid ferrite, but its pearlite is mostly ferrite.', tag: phases}
    - {text: Q becomes fully austenitic only at a higher temperature than P., why: 'The upper critical line falls as the carbon rises towards 0.8%, so Q is fully austenitic at the lower temperature.', tag: start}
    - {text: P contains no cementite., why: 'P has no proeutectoid cementite, but its pearlite contains cementite.', tag: cementite}
