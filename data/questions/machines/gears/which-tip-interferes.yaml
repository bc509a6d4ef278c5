title: Which tooth tip interferes first
exams: [gate, ese]
difficulty: medium
level: direct
family: gear-interference
text: >
  A small involute pinion meshes externally with a much larger wheel. Their teeth have equal addenda.
pools:
  - prompt: If both addenda are increased together, interference first appears between
    level: recall
    right: [the tip of the wheel and the flank of the pinion]
    wrong:
      - {text: the tip of the pinion and the flank of the wheel, why: The wheel's interference point is the farther one from the pitch point.}
      - {text: the tip of the wheel and the face of the pinion, why: 'The face is outside the pitch circle, where the profile is a true involute.'}
      - {text: the tip of the pinion and the face of the wheel, why: 'The face is outside the pitch circle, where the profile is a true involute.'}
      - {text: the flank of the wheel and the flank of the pinion, why: A flank meets the face of the mating tooth and never its flank.}
      - {text: the tip of the wheel and the tip of the pinion, why: The tips make contact at opposite ends of the path.}
statements:
  about: the onset of interference in this pair
  right:
    - {text: The tips of the wheel are the first to cause it., why: The pinion's interference point is nearer to the pitch point., tag: tip}
    - {text: The flanks of the pinion are the first to suffer from it., why: The wheel's tips reach inside the pinion's base circle first., tag: tip}
    - {text: The wheel's addendum is more tightly limited than the pinion's., why: 'The wheel''s tip may go only $r\sin\phi$ along the line of action.', tag: [tip, cure]}
    - {text: Reducing the wheel's addendum makes it less likely., why: Contact at the wheel's tip then occurs farther from the pinion's base circle., tag: cure}
    - {text: Replacing the wheel by a rack of the same addendum makes it more likely., why: A straight tip line cuts the line of action farther out than any tip circle., tag: rack}
    - {text: It begins at the tips of the same gear whichever gear drives., why: 'Changing the driver only interchanges approach and recess; the addendum and base circles, which set the limit, are unchanged.', tag: driver}
  wrong:
    - {text: The tips of the pinion are the first to cause it., why: 'The pinion''s tips may go as far as $R\sin\phi$ along the line of action, and so reach their limit later.', tag: tip}
    - {text: The flanks of the wheel are the first to suffer from it., why: It is the pinion's flanks that are dug into., tag: tip}
    - {text: It begins on both gears at once because the addenda are equal., why: The two interference points are at unequal distances from the pitch point., tag: tip}
    - {text: Reducing the pinion's addendum makes it less likely., why: The pinion's tips are not the ones that interfere., tag: cure}
    - {text: Replacing the wheel by a rack of the same addendum makes it less likely., why: 'The straight tip line of a rack cuts the line of action farther from the pitch point than any tip circle, so interference is more likely.', tag: rack}
    - {text: 'It begins at the tips of the driven gear, whichever gear that is.', why: It begins at the wheel's tips whichever gear drives., tag: driver}
solution: >
  With pitch radii $r$ and $R$ and pressure angle $\phi$, the line of action touches the pinion's base circle at a distance $r\sin\phi$ from the pitch point, and the wheel's at
  $R\sin\phi$ from it. The wheel's tip must stay within the shorter length, yet with equal addenda it
  reaches the farther along the line. So it is the wheel's tip that first digs into the pinion's flank.
