title: Reasoning about an ideal plane truss
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
statements:
  about: a stable, statically determinate plane truss with ideal pins
  right:
    - {text: 'If only two members, not in line, meet at an unloaded and unsupported joint, neither carries a force.', why: Resolve at right angles to each in turn., tag: a}
    - {text: The member forces do not depend on the areas of the members., why: Equilibrium alone fixes them., tag: b}
    - {text: Heating one member causes no force in any member., why: The truss changes shape freely., tag: c}
    - {text: Removing any one member turns the truss into a mechanism., why: It has no member to spare., tag: d}
    - {text: One joint gives two independent equations of equilibrium., why: Its forces are concurrent., tag: e}
  wrong:
    - {text: 'If only two members, not in line, meet at an unloaded and unsupported joint, both are in tension.', why: Two forces that are not in line cannot balance., tag: a}
    - {text: Doubling the area of one member doubles the force in it., why: Stiffness matters only in an indeterminate truss., tag: b}
    - {text: A small settlement of one support changes the member forces., why: The truss moves without straining., tag: c}
    - {text: A member with no force under one loading has no force under any other., why: It may be needed for another loading., tag: d}
    - {text: One joint gives three independent equations of equilibrium., why: Concurrent forces give no moment equation., tag: e}
solution: |
  In a determinate truss, two equations at each joint fix every force. Areas, temperature and small settlements change
  the shape but not the forces, and no member is spare.
