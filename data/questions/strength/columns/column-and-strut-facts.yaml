title: Facts on columns and struts
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  What is the slenderness ratio of a column?:
    Effective length ÷ least radius of gyration: It governs the buckling stress.
    Effective length ÷ greatest radius of gyration: The stiffer axis does not govern.
    Least radius of gyration ÷ effective length: That is its reciprocal.
    Effective length ÷ area of section: That is not a pure number.
  What is the effective length of a column of length $L$, fixed at one end and free at the other?:
    $2L$: It bends as half of a pinned column.
    $L$: That holds for pinned ends.
    $L/2$: That holds for fixed ends.
    $0.7L$: That holds for fixed and pinned ends.
  Which end conditions give the highest buckling load?:
    Both fixed: They give the shortest effective length.
    Both pinned: They give a quarter as much.
    Fixed and pinned: They give about half as much.
    Fixed and free: They give a sixteenth as much.
  Which property of the material sets Euler's load?:
    Young's modulus: Buckling is a matter of stiffness.
    Yield strength: It only limits the range of the formula.
    Hardness: It concerns indentation.
    Toughness: It concerns fracture.
  Which formula covers both short and long columns?:
    Rankine's: It combines the crushing and buckling loads.
    Euler's: It suits only long columns.
    Lamé's: It is for thick cylinders.
    Lewis's: It is for gear teeth.
  How does a very short column fail?:
    By crushing: It reaches its compressive strength first.
    By buckling: That needs slenderness.
    By twisting: It carries no torque.
    By necking: That needs tension.
  For equal areas, which section resists overall buckling best?:
    Thin circular tube: Its material is far from every axis.
    Solid circle: Its material is near the axis.
    Solid square: It is only slightly better than a solid circle.
    Flat strip: It is very weak about one axis.
  What is the radius of gyration of a solid circle of diameter $d$ about a diameter?:
    $d/4$: It is the square root of $I/A$.
    $d/2$: That is the radius.
    $d/8$: That is the radius of the core.
    $d/3$: The ratio $I/A$ is $d^2/16$.
  For what kind of loading is the secant formula used?:
    Eccentric thrust: It allows for the growing arm of the load.
    Pure torsion: It contains no torque.
    Axial tension: A tie does not buckle.
    Internal pressure: It is not for shells.
  Into what shape does an ideal pin-ended column first buckle?:
    A half sine wave: That solves its differential equation.
    A full sine wave: That is the second mode.
    A circular arc: That needs a constant moment.
    A parabola: That is only an approximation.
