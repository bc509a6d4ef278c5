title: Match finishing and gear-cutting operations with their tools
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
text: >
  Match each operation with its tool and a typical part.
pairs:
  headings: [Operation, Tool and part]
  of:
    - [Honing, Abrasive sticks that rotate and reciprocate; cylinder bores]
    - [Lapping, Loose abrasive on a soft plate; slip gauges]
    - [Broaching, One stroke of a bar with rising teeth; internal splines]
    - [Reaming, Rotating fluted tool that sizes a drilled hole; dowel holes]
    - [Hobbing, Worm-like cutter turning with the blank; spur gears]
    - [Gear shaping, Reciprocating pinion-like cutter; internal gears]
solution: |
  The form and the motion of a tool decide which surface it can produce, and so which parts it suits.
