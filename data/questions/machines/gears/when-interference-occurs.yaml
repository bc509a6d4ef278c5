title: Stage of engagement at which teeth interfere
exams: [gate, ese]
difficulty: medium
level: direct
family: gear-interference
givens:
  pinion_teeth: {from: 10, to: 13, step: 1, exact: true}
  gear_teeth: {from: 30, to: 72, step: 2, exact: true}
text: >
  A pinion with {{ pinion_teeth }} teeth meshes externally with a gear with {{ gear_teeth }} teeth. Both have
  20° involute teeth with an addendum of one module, and neither is undercut.
pools:
  - prompt: If the pinion drives, interference is to be expected
    right: [as a pair of teeth comes into contact]
    wrong:
      - {text: as a pair of teeth goes out of contact, why: 'Contact ends at the tip of the pinion, which stays outside the base circle of the gear.'}
      - {text: as the contact passes the pitch point, why: The pitch point is outside both base circles.}
      - {text: midway along the path of recess, why: 'That point lies between the two interference points, where both teeth touch on their involutes.'}
      - {text: equally at the start and the end of contact, why: 'The two ends are alike only for gears of equal size; here only the tip of the larger gear passes an interference point.'}
      - {text: over the whole of the path of contact, why: Contact between the interference points is conjugate.}
    solution: With the pinion driving, the tip of the gear makes the first contact, so the teeth interfere at the start.
  - prompt: If the larger gear drives, interference is to be expected
    right: [as a pair of teeth goes out of contact]
    wrong:
      - {text: as a pair of teeth comes into contact, why: 'Contact now begins at the tip of the pinion, which stays outside the base circle of the gear.'}
      - {text: as the contact passes the pitch point, why: The pitch point is outside both base circles.}
      - {text: midway along the path of approach, why: 'That point lies between the two interference points, where both teeth touch on their involutes.'}
      - {text: equally at the start and the end of contact, why: 'The two ends are alike only for gears of equal size; here only the tip of the larger gear passes an interference point.'}
      - {text: over the whole of the path of contact, why: Contact between the interference points is conjugate.}
    solution: With the gear driving, its tip makes the last contact, so the teeth interfere at the end.
statements:
  about: one engagement with the pinion driving
  right:
    - {text: Interference is to be expected as contact begins., why: The tip of the gear then reaches inside the base circle of the pinion., tag: stage}
    - {text: The tip of the gear tooth makes the first contact., why: Contact begins at the tip of the driven tooth., tag: first}
    - {text: Contact ends at the tip of the pinion tooth., why: Contact moves up the driving tooth from flank to tip., tag: last}
    - {text: The teeth roll without sliding at the pitch point., why: The pitch point is the instantaneous centre of the two gears., tag: slide}
    - {text: The path of recess is free of interference., why: It ends well short of the base circle of the gear., tag: stage}
    - {text: The point of contact moves up the pinion tooth towards its tip., why: It begins on the flank of the driver and ends at its tip., tag: [first, last]}
  wrong:
    - {text: Interference is to be expected as contact ends., why: The tip of the pinion stays outside the base circle of the gear., tag: stage}
    - {text: The tip of the pinion tooth makes the first contact., why: The tip of the driver makes the last contact., tag: first}
    - {text: Contact ends at the tip of the gear tooth., why: The tip of the driven tooth makes the first contact., tag: last}
    - {text: The teeth slide fastest at the pitch point., why: 'The sliding velocity is proportional to the distance from the pitch point, so it is zero there.', tag: slide}
    - {text: Interference is worst as contact passes the pitch point., why: The pitch point is outside both base circles., tag: stage}
    - {text: The point of contact moves up the gear tooth towards its tip., why: On the driven tooth it moves down from the tip., tag: [first, last]}
solution: >
  Contact begins at the tip of the driven tooth and ends at the tip of the driving tooth. With pitch radii $r$ and $R$ and pressure angle $\phi$, the pinion's
  interference point is only $r\sin\phi$ from the pitch point, nearer than the gear's at $R\sin\phi$, so
  it is the tip of the larger gear that passes an interference point.
