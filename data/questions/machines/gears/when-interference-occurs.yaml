title: Stage of engagement at which teeth interfere
exams: [gate, ese]
difficulty: medium
level: direct
family: gear-interference
givens:
  pinion_teeth: {from: 10, to: 13, step: 1, exact: true}
  gear_teeth: {from: 30, to: 72, step: 2, exact: true}
let:
  r: pinion_teeth / 2
  R: gear_teeth / 2
  gear_reach: sqrt((R + 1)^2 - (R * cos(pi / 9))^2) - R * sin(pi / 9)
  pinion_reach: sqrt((r + 1)^2 - (r * cos(pi / 9))^2) - r * sin(pi / 9)
  pinion_limit: r * sin(pi / 9)
  gear_limit: R * sin(pi / 9)
require: [gear_reach > pinion_limit, pinion_reach < gear_limit]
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
    solution: >
      In modules, the pitch radii are $r = {{ r }}$ and $R = {{ R }}$, and the addendum is 1. Measured along the line of action from the pitch point, the tip of the gear reaches $\sqrt{(R + 1)^2 - (R\cos 20°)^2} - R\sin 20° = {{ gear_reach }}$. The line touches the base circle of the pinion at only $r\sin 20° = {{ pinion_limit }}$, so the tip of the gear passes this interference point.
      With the pinion driving, the tip of the gear makes the first contact, so the teeth interfere at the start.
  - prompt: If the larger gear drives, interference is to be expected
    right: [as a pair of teeth goes out of contact]
    wrong:
      - {text: as a pair of teeth comes into contact, why: 'Contact now begins at the tip of the pinion, which stays outside the base circle of the gear.'}
      - {text: as the contact passes the pitch point, why: The pitch point is outside both base circles.}
      - {text: midway along the path of approach, why: 'That point lies between the two interference points, where both teeth touch on their involutes.'}
      - {text: equally at the start and the end of contact, why: 'The two ends are alike only for gears of equal size; here only the tip of the larger gear passes an interference point.'}
      - {text: over the whole of the path of contact, why: Contact between the interference points is conjugate.}
    solution: >
      In modules, the pitch radii are $r = {{ r }}$ and $R = {{ R }}$, and the addendum is 1. Measured along the line of action from the pitch point, the tip of the gear reaches $\sqrt{(R + 1)^2 - (R\cos 20°)^2} - R\sin 20° = {{ gear_reach }}$. The line touches the base circle of the pinion at only $r\sin 20° = {{ pinion_limit }}$, so the tip of the gear passes this interference point.
      With the gear driving, its tip makes the last contact, so the teeth interfere at the end.
statements:
  about: one engagement with the pinion driving
  right:
    - {text: Interference is to be expected as contact begins., why: 'In modules, the pitch radii are $r = {{ r }}$ and $R = {{ R }}$, and the addendum is 1. Measured along the line of action from the pitch point, the tip of the gear reaches $\sqrt{(R + 1)^2 - (R\cos 20°)^2} - R\sin 20° = {{ gear_reach }}$. The line touches the base circle of the pinion at only $r\sin 20° = {{ pinion_limit }}$, so the tip of the gear passes this interference point. It is this tip that makes the first contact.', tag: stage}
    - {text: The tip of the gear tooth makes the first contact., why: 'The gear is the driven wheel, and the flank of the pinion tooth first meets its tip.', tag: first}
    - {text: Contact ends at the tip of the pinion tooth., why: Contact moves up the driving tooth from flank to tip., tag: last}
    - {text: The teeth roll without sliding at the pitch point., why: The pitch point is the instantaneous centre of the two gears., tag: slide}
    - {text: The path of recess is free of interference., why: 'In modules, the pitch radii are $r = {{ r }}$ and $R = {{ R }}$, and the addendum is 1. The path of recess, which ends at the tip of the pinion, is $\sqrt{(r + 1)^2 - (r\cos 20°)^2} - r\sin 20° = {{ pinion_reach }}$. Interference would need it to exceed $R\sin 20° = {{ gear_limit }}$, where the line of action touches the base circle of the gear.', tag: stage}
    - {text: The point of contact moves up the pinion tooth towards its tip., why: It begins on the flank of the driver and ends at its tip., tag: [first, last]}
  wrong:
    - {text: Interference is to be expected as contact ends., why: 'In modules, the pitch radii are $r = {{ r }}$ and $R = {{ R }}$, and the addendum is 1. The path of recess, which ends at the tip of the pinion, is $\sqrt{(r + 1)^2 - (r\cos 20°)^2} - r\sin 20° = {{ pinion_reach }}$. Interference would need it to exceed $R\sin 20° = {{ gear_limit }}$, where the line of action touches the base circle of the gear.', tag: stage}
    - {text: The tip of the pinion tooth makes the first contact., why: The tip of the driver makes the last contact., tag: first}
    - {text: Contact ends at the tip of the gear tooth., why: The tip of the driven tooth makes the first contact., tag: last}
    - {text: The teeth slide fastest at the pitch point., why: 'The sliding velocity is proportional to the distance from the pitch point, so it is zero there.', tag: slide}
    - {text: Interference is worst as contact passes the pitch point., why: The pitch point is outside both base circles., tag: stage}
    - {text: The point of contact moves up the gear tooth towards its tip., why: On the driven tooth it moves down from the tip., tag: [first, last]}
solution: Contact begins at the tip of the driven tooth and ends at the tip of the driving tooth.
