title: Facts of industrial robots
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
facts:
  How many degrees of freedom set any position and orientation in space?:
    Six: Three place the tool and three turn it.
    Three: They set only position.
    Four: Two rotations would be missing.
    Five: One rotation would be missing.
  Which robot is stiff vertically but compliant horizontally?:
    SCARA: This suits vertical insertion.
    Gantry: It is stiff in all directions.
    Polar: It has no selective compliance.
    Cartesian: It is stiff in all directions.
  What does inverse kinematics find?:
    Joint values for a given pose: It works back from the tool.
    The pose for given joint values: That is forward kinematics.
    Torques for a given motion: That is inverse dynamics.
    Motion for given torques: That is forward dynamics.
  How many Denavit–Hartenberg parameters describe a link?:
    Four: They are two lengths and two angles.
    Two: Those fix the link but not its joint.
    Three: One would be missing.
    Six: The choice of axes removes two.
  What is the size of a homogeneous transform in space?:
    4 × 4: It holds a rotation and a translation.
    3 × 3: That holds only a rotation.
    3 × 1: That is a position.
    6 × 6: That is a six-joint Jacobian.
  Which task needs continuous-path control?:
    Arc welding: The torch must follow the seam.
    Spot welding: Only the points matter.
    Palletising: Only the points matter.
    Machine loading: Only the points matter.
  What is the tool or gripper at a robot's wrist called?:
    End effector: It acts on the work.
    Manipulator: That is the whole arm.
    Teach pendant: That is a hand-held control.
    Controller: That runs the program.
  What does a manipulator's Jacobian give from the joint rates?:
    Tool velocity: It is the derivative of the kinematics.
    Tool position: That comes from joint values.
    Link masses: It is purely geometric.
    Motor currents: They depend on torque.
  Which gripper best suits a large flat sheet of glass?:
    Vacuum cups: They need just one smooth face.
    Electromagnet: Glass is not magnetic.
    Hook: There is nothing to hook.
    Scoop: It suits loose material.
  Which joint allows only sliding along one axis?:
    Prismatic: It has one translation.
    Revolute: It turns.
    Spherical: It has three rotations.
    Cylindrical: It slides and turns.
