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
solution: >
  With P for a prismatic joint and R for a revolute one, the Cartesian arm is PPP, the cylindrical arm RPP
  and the articulated (jointed) arm RRR. The spherical and SCARA arms are both RRP; the two revolute axes are at right
  angles in the first and parallel in the second. A Stewart platform stands on six extending legs.
