title: Why involute teeth interfere
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: gear-interference
pools:
  - prompt: Interference occurs between involute gear teeth when
    right:
      - a tip meets the mating flank inside its base circle
      - a tip reaches the non-involute part of the mating tooth
    wrong:
      - {text: the base circle of each gear lies inside its root circle, why: 'The whole flank can then be an involute, so no non-involute part comes into contact.'}
      - {text: more than one pair of teeth is in contact at the same time, why: That is normal and is needed for a smooth drive.}
      - {text: the tooth spaces are wider than the teeth that enter them, why: 'Wider spaces give backlash, which is play between the teeth and not interference.'}
      - {text: the centre distance is slightly more than the standard value, why: That draws each tip away from the mating base circle.}
      - {text: the point of contact passes through the pitch point, why: 'Contact passes through the pitch point in every engagement, and is between true involutes there.'}
statements:
  about: interference in external involute spur gears
  right:
    - {text: It arises because there is no involute inside the base circle., why: The curve is unwound from the base circle outwards., tag: cause}
    - {text: A larger pressure angle makes it less likely., why: The base circles shrink and the interference points move apart., tag: angle}
    - {text: Stub teeth are less prone to it than full-depth teeth., why: A shorter addendum ends contact nearer the pitch point., tag: addendum}
    - {text: 'At a fixed gear ratio, using more teeth makes it less likely.', why: The addendum becomes smaller in relation to the base circle., tag: teeth}
    - {text: Undercutting removes it but weakens the tooth., why: 'Undercutting removes the interfering metal from the root, where the bending moment is maximum.', tag: undercut}
    - {text: A small increase of the centre distance makes it less likely., why: The working pressure angle rises and the tips draw back., tag: centres}
  wrong:
    - {text: It arises because there is no involute outside the pitch circle., why: The involute runs from the base circle right up to the tip., tag: cause}
    - {text: A smaller pressure angle makes it less likely., why: A smaller angle brings the base circle nearer to the pitch circle., tag: angle}
    - {text: Lengthening the addendum of the larger gear cures it., why: The tip would reach still farther inside the pinion's base circle., tag: addendum}
    - {text: 'At a fixed gear ratio, using fewer teeth makes it less likely.', why: 'With fewer teeth the addendum is larger in relation to the base circle, so interference is more likely.', tag: teeth}
    - {text: Undercutting removes it and strengthens the tooth., why: 'Undercutting thins the root, where the bending moment is maximum, and so weakens the tooth.', tag: undercut}
    - {text: Increasing the face width of the gears cures it., why: It depends on the profile in the plane of rotation and not on the width.}
solution: >
  An involute begins on its base circle. If the tip of the mating tooth passes the point where the line
  of action touches that circle, it meets a part of the flank that is not conjugate to it, and digs in.
  
