title: Comparing welds by cooling rate and heat-affected zone
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  current: {from: 160, to: 240, step: 20, unit: A}
  voltage: {from: 20, to: 28, step: 2, unit: V}
  speed: {of: [4, 6], unit: mm/s}
  more: {formula: 1.5 * current, unit: A}
  fast: {formula: 2 * speed, unit: mm/s}
  slow: {formula: 0.75 * speed, unit: mm/s}
text: |
  Four beads are laid on identical thick plates of a hardenable steel, at {{ voltage }} and with the same arc efficiency.

  | Bead | Current | Travel speed | Plate temperature |
  |---|---|---|---|
  | P | {{ current }} | {{ speed }} | 25 °C |
  | Q | {{ more }} | {{ fast }} | 25 °C |
  | R | {{ current }} | {{ slow }} | 200 °C |
  | S | {{ current }} | {{ slow }} | 25 °C |
pools:
  - prompt: Which list puts them in order of decreasing cooling rate?
    right:
      - {text: 'Q, P, S, R'}
    wrong:
      - {text: 'R, S, P, Q', why: That is the order of increasing cooling rate; more heat per unit length slows the cooling.}
      - {text: 'P, S, R, Q', why: 'Q has the most power, but the least heat per unit length.'}
      - {text: 'Q, P, R, S', why: 'R and S receive the same heat, but R is preheated and so cools more slowly.'}
      - {text: 'P, Q, S, R', why: The speed of Q outweighs its higher current.}
    solution: |
      So Q cools fastest, followed by P and S, and the preheated R cools most slowly.
  - prompt: Which bead has the widest heat-affected zone, and which the greatest risk of cold cracking?
    right:
      - {text: 'R and Q, respectively'}
    wrong:
      - {text: 'Q and R, respectively', why: 'Q has the least heat per unit length, and R cools the most slowly.'}
      - {text: 'S and Q, respectively', why: 'S receives the same heat as R, but the preheat of R widens its zone.'}
      - {text: 'R and P, respectively', why: Q receives less heat per unit length than P.}
      - {text: 'Q and P, respectively', why: 'It is heat per unit length that counts, not current.'}
    solution: |
      R stays hot longest, and has the widest heat-affected zone. Q cools fastest, and is the most likely to form
      martensite and crack.
solution: |
  At a voltage $V$, a current $I$ and a speed $v$, the heat input per unit length is $\eta VI/v$, which here varies as $I/v$. Relative to P, it is $1.5/2 = 0.75$ for Q and $1/0.75 = 1.33$ for R and S. A greater heat input, or preheat, slows the cooling.
