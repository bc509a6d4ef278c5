title: Match robot configurations with their joints
exams: [ese, gate]
difficulty: easy
level: recall
text: Match each configuration of robot with the joints that position its wrist or platform.
pairs:
  headings: [Configuration, Joints]
  of:
    - [Cartesian, 'Three prismatic joints, at right angles to one another']
    - [Cylindrical, 'A revolute joint at the base, and two prismatic joints']
    - [Spherical (polar), 'Two revolute joints with axes at right angles, and one prismatic joint']
    - [SCARA, 'Two revolute joints with parallel axes, and one prismatic joint']
    - [Articulated, 'Three revolute joints in series, at the waist, shoulder and elbow']
    - [Stewart platform, 'Six prismatic actuators that work in parallel']
solution: |
  A robot is classed by the kind and the arrangement of its positioning joints. A prismatic joint slides and gives
  a length; a revolute joint turns and gives an angle.
