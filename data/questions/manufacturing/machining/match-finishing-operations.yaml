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
  Honing uses bonded sticks, and lapping loose grit. A broach has its feed built into its rising teeth, and a reamer takes a light cut in an existing hole. Both a hob and a pinion cutter generate teeth, but the pinion cutter can work inside a ring.
