title: Reasoning about an ideal plane truss
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
statements:
  about: a stable, statically determinate plane truss with ideal pins
  right:
    - {text: 'If only two members, not in line, meet at an unloaded and unsupported joint, neither carries a force.', why: 'Resolving perpendicular to either member shows that the force in the other is zero.', tag: a}
    - {text: The member forces do not depend on the areas of the members., why: 'In a determinate truss the equations of equilibrium alone fix the forces, and they do not contain the areas.', tag: b}
    - {text: Heating one member causes no force in any member., why: 'A determinate truss has no redundant member to restrain the expansion, so it changes shape freely.', tag: c}
    - {text: Removing any one member turns the truss into a mechanism., why: 'A determinate truss has just enough members to be rigid, so with one fewer it can move.', tag: d}
    - {text: One joint gives two independent equations of equilibrium., why: 'The forces at a joint are concurrent, so only the two force equations apply.', tag: e}
  wrong:
    - {text: 'If only two members, not in line, meet at an unloaded and unsupported joint, both are in tension.', why: 'Two forces that are not in line cannot balance, so both must be zero.', tag: a}
    - {text: Doubling the area of one member doubles the force in it., why: 'The forces follow from equilibrium alone; the areas affect them only in an indeterminate truss.', tag: b}
    - {text: A small settlement of one support changes the member forces., why: 'A determinate truss follows a small settlement as a rigid body, without straining any member.', tag: c}
    - {text: A member with no force under one loading has no force under any other., why: 'Which members carry no force depends on where the loads act, so another loading may load it.', tag: d}
    - {text: One joint gives three independent equations of equilibrium., why: 'The forces at a joint are concurrent, so there is no moment equation, and only two remain.', tag: e}
