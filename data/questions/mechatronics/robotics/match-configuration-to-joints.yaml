title: Match robot configurations with their joints
exams: [ese, gate]
difficulty: easy
level: recall
text: Match each configuration of robot with the joints that position its wrist or platform.
pairs:
  headings: [Configuration, Joints]
  of:
    - [Cartesian, 'Three prismatic joints, at right angles to one another', 'Each slide gives one of the coordinates $x$, $y$ and $z$.']
    - [Cylindrical, 'A revolute joint at the base, and two prismatic joints', 'The joints give an angle, a radius and a height, which are cylindrical coordinates.']
    - [Spherical (polar), 'Two revolute joints with axes at right angles, and one prismatic joint', 'The joints give two angles and a radius, which are spherical coordinates.']
    - [SCARA, 'Two revolute joints with parallel axes, and one prismatic joint', 'Two vertical axes position the arm in a horizontal plane, and the slide sets the height.']
    - [Articulated, 'Three revolute joints in series, at the waist, shoulder and elbow', 'It is jointed like a human arm, with no sliding joint.']
    - [Stewart platform, 'Six prismatic actuators that work in parallel', 'Six legs of variable length join the base to the platform, and control all six degrees of freedom.']
