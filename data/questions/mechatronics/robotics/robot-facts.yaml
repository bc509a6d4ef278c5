title: Facts of industrial robots
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
facts:
  How many degrees of freedom set any position and orientation in space?:
    Six: A rigid body can move along three perpendicular axes and turn about each, so three values fix its position and three its orientation.
    Three: They set only position.
    Four: Two rotations would be missing.
    Five: One rotation would be missing.
  Which robot is stiff vertically but compliant horizontally?:
    SCARA: A SCARA's arm joints turn about vertical axes, so it can yield sideways but resists vertical force, which suits pushing pegs into holes.
    Gantry: It is stiff in all directions.
    Polar: It has no selective compliance.
    Cartesian: It is stiff in all directions.
  What does inverse kinematics find?:
    Joint values for a given pose: Forward kinematics finds the tool's pose from the joint values. The inverse works back from the wanted pose to the joint values.
    The pose for given joint values: That is forward kinematics.
    Torques for a given motion: That is inverse dynamics.
    Motion for given torques: That is forward dynamics.
  How many Denavit–Hartenberg parameters describe a link?:
    Four: Link length and twist relate two neighbouring joint axes, while offset and joint angle give the slide along and the turn about a joint axis.
    Two: Those fix the link but not its joint.
    Three: One would be missing.
    Six: The choice of axes removes two.
  What is the size of a homogeneous transform in space?:
    4 × 4: A 3 × 3 rotation and a 3 × 1 translation sit above the row (0, 0, 0, 1), so one multiplication applies both.
    3 × 3: That holds only a rotation.
    3 × 1: That is a position.
    6 × 6: That is a six-joint Jacobian.
  Which task needs continuous-path control?:
    Arc welding: The torch must follow the whole seam at a steady speed, so the path between the end points matters as much as they do.
    Spot welding: Only the points matter.
    Palletising: Only the points matter.
    Machine loading: Only the points matter.
  What is the tool or gripper at a robot's wrist called?:
    End effector: It is fixed at the end of the arm and is the part that acts on the work, hence the name.
    Manipulator: That is the whole arm.
    Teach pendant: That is a hand-held control.
    Controller: That runs the program.
  What does a manipulator's Jacobian give from the joint rates?:
    Tool velocity: The Jacobian holds the derivatives of the tool's pose with respect to the joint values, so multiplying it by the joint rates gives the tool's velocity.
    Tool position: That comes from joint values.
    Link masses: It is purely geometric.
    Motor currents: They depend on torque.
  Which gripper best suits a large flat sheet of glass?:
    Vacuum cups: Smooth glass seals well against the cups, so air pressure holds it by one face, with no squeezing of its brittle edges.
    Electromagnet: Glass is not magnetic.
    Hook: There is nothing to hook.
    Scoop: It suits loose material.
  Which joint allows only sliding along one axis?:
    Prismatic: 'A prismatic joint acts like a bar in a matching non-circular sleeve: it can slide, but its shape stops it from turning.'
    Revolute: It turns.
    Spherical: It has three rotations.
    Cylindrical: It slides and turns.
