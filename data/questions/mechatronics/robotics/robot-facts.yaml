title: Facts of industrial robots
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
facts:
  How many degrees of freedom does a robot need to give its tool any position and orientation in space?:
    Six: A rigid body can move along three perpendicular axes and turn about each, so three values fix its position and three its orientation.
    Three: Three are enough for position only, and leave the orientation uncontrolled.
    Four: Four give the position and one rotation, leaving two rotations uncontrolled.
    Five: Five give the position and two rotations, leaving one rotation uncontrolled.
  Which robot is stiff vertically but compliant horizontally?:
    SCARA: A SCARA's arm joints turn about vertical axes, so it can yield sideways but resists vertical force, which suits pushing pegs into holes.
    Gantry: A gantry robot has three rigid slides, and is stiff in all directions.
    Polar: A polar robot has a horizontal pivot, so it is not especially stiff vertically.
    Cartesian: A Cartesian robot has three rigid slides, and is stiff in all directions.
  What does inverse kinematics find?:
    Joint values for a given pose: Forward kinematics finds the tool's pose from the joint values. The inverse works back from the wanted pose to the joint values.
    The pose for given joint values: Finding the pose from the joint values is forward kinematics.
    Torques for a given motion: Finding torques involves masses and forces, and is inverse dynamics.
    Motion for given torques: Finding the motion caused by given torques is forward dynamics.
  How many Denavit–Hartenberg parameters describe a link?:
    Four: Link length and twist relate two neighbouring joint axes, while offset and joint angle give the slide along and the turn about a joint axis.
    Two: Length and twist describe the link alone; the offset and angle at its joint are also needed.
    Three: Three are the constants of a link; the joint variable is the fourth parameter.
    Six: A general pose needs six, but the rules for placing the axes remove two.
  What is the size of a homogeneous transform in space?:
    4 × 4: A 3 × 3 rotation and a 3 × 1 translation sit above the row (0, 0, 0, 1), so one multiplication applies both.
    3 × 3: A 3 × 3 matrix describes a rotation in space, but no translation.
    3 × 1: A 3 × 1 vector describes a position, but no rotation.
    6 × 6: A 6 × 6 matrix is the size of the Jacobian of a six-joint arm.
  Which task needs continuous-path control?:
    Arc welding: The torch must follow the whole seam at a steady speed, so the path between the end points matters as much as they do.
    Spot welding: Spot welds are made at separate points, so point-to-point control is enough.
    Palletising: Only the pick-up and set-down points matter, so point-to-point control is enough.
    Machine loading: Only the loading and unloading positions matter, so point-to-point control is enough.
  What is the tool or gripper at a robot's wrist called?:
    End effector: It is fixed at the end of the arm and is the part that acts on the work, hence the name.
    Manipulator: The manipulator is the whole arm that carries the tool.
    Teach pendant: The teach pendant is the hand-held unit used to program the robot.
    Controller: The controller is the computer that runs the program and drives the joints.
  What does a manipulator's Jacobian give from the joint rates?:
    Tool velocity: The Jacobian holds the derivatives of the tool's pose with respect to the joint values, so multiplying it by the joint rates gives the tool's velocity.
    Tool position: The position comes from the joint values by forward kinematics, not from their rates.
    Link masses: The Jacobian depends only on geometry, and contains no masses.
    Motor currents: The currents depend on the joint torques, which the rates alone do not give.
  Which gripper best suits a large flat sheet of glass?:
    Vacuum cups: Smooth glass seals well against the cups, so air pressure holds it by one face, with no squeezing of its brittle edges.
    Electromagnet: Glass is not ferromagnetic, so a magnet cannot hold it.
    Hook: A flat sheet has no hole or handle for a hook to engage.
    Scoop: A scoop suits powders and loose material, and cannot hold a large sheet.
  Which joint allows only sliding along one axis?:
    Prismatic: 'A prismatic joint acts like a bar in a matching non-circular sleeve: it can slide, but its shape stops it from turning.'
    Revolute: A revolute joint allows only rotation about one axis, and no sliding.
    Spherical: A spherical joint allows three rotations, and no sliding.
    Cylindrical: A cylindrical joint allows rotation about its axis as well as sliding along it.
