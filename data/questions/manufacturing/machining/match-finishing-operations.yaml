title: Match finishing and gear-cutting operations with their tools
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
text: >
  Match each operation with its tool and a typical part.
pairs:
  headings: [Operation, Tool and part]
  of:
    - [Honing, Abrasive sticks that rotate and reciprocate; cylinder bores, 'The combined motion of the sticks corrects a bore, and leaves a cross-hatch that retains oil.']
    - [Lapping, Loose abrasive on a soft plate; slip gauges, 'Fine grains embed in the soft lap and remove minute amounts, giving the flatness that gauges need.']
    - [Broaching, One stroke of a bar with rising teeth; internal splines, 'Each tooth is higher than the last, so the whole profile is roughed and finished in one stroke.']
    - [Reaming, Rotating fluted tool that sizes a drilled hole; dowel holes, 'A reamer follows the drilled hole and removes a thin layer, giving an accurate size and finish.']
    - [Hobbing, Worm-like cutter turning with the blank; spur gears, 'The hob and the blank rotate like a worm and wheel, and so generate the teeth continuously.']
    - [Gear shaping, Reciprocating pinion-like cutter; internal gears, 'A pinion cutter can mesh inside a ring, where a hob cannot reach.']
