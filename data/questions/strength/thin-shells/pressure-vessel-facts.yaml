title: Facts on thin pressure vessels
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  What is the ratio of hoop to axial stress in a closed thin cylinder?:
    '2': Balancing forces on a lengthwise cut gives the hoop stress $pd/2t$, and on a cross-section the axial stress $pd/4t$, half as much.
    1/2: The ratio is inverted.
    '1': That holds in a sphere.
    '4': The axial stress is $pd/4t$.
  What is the wall stress in a thin sphere of diameter $d$ and thickness $t$ under a pressure $p$?:
    $pd/4t$: The force on a half is carried by one ring.
    $pd/2t$: That is the hoop stress of a cylinder.
    $pd/8t$: That is its maximum shear stress.
    $pd/t$: That is four times too large.
  Above about what ratio of diameter to wall thickness is a cylinder usually treated as thin?:
    '20': Beyond this ratio the hoop stress varies by only about a tenth or less across the wall, so it can be taken as uniform.
    '2': That is a very thick wall.
    '5': The thin formula is then far out.
    '500': Much thicker walls still count as thin.
  Which stress is neglected in the theory of thin shells?:
    Radial stress: It is at most the pressure, which is small in comparison.
    Hoop stress: It is a main stress.
    Axial stress: It carries the load on the ends.
    Meridional stress: It is a main stress.
  What is the volumetric strain of the space in a thin cylinder, from its hoop and axial strains?:
    $2\varepsilon_h + \varepsilon_a$: The volume varies as $d^2L$, so the strain of the diameter, which equals the hoop strain, counts twice and the axial strain once.
    $\varepsilon_h + 2\varepsilon_a$: It is the diameter that is squared.
    $\varepsilon_h + \varepsilon_a$: The diameter counts twice.
    $3\varepsilon_h$: That holds for a sphere.
  What is the axial stress due to pressure in a cylinder whose ends are free frictionless pistons?:
    Zero: Axial stress comes from end caps pulling on the wall. Frictionless pistons take the end pressure themselves and pass none of it to the wall.
    Equal to the hoop stress: No axial force reaches the wall.
    Equal to the pressure: That is the radial stress at the bore.
    Twice the hoop stress: No axial force reaches the wall.
  Which shape of thin vessel needs the least material for a given volume and pressure?:
    Sphere: A sphere has the least surface for its volume, and its stress $pd/4t$ is half the hoop stress of a cylinder of equal diameter.
    Long cylinder: Its axial strength is not fully used.
    Cube: Flat walls must resist bending.
    Cone: Its stress varies along its length.
  How is a long thin tube under external pressure most likely to fail?:
    By buckling: External pressure puts the wall in hoop compression. A thin wall has little bending stiffness, so it collapses inwards before it yields.
    By bursting: That needs internal pressure.
    By necking: That needs tension.
    By twisting: It carries no torque.
  What does autofrettage leave at the bore of a thick cylinder?:
    Compressive hoop stress: A high pressure stretches the bore plastically. On release, the elastic outer layers spring back and squeeze it into compression.
    Tensile hoop stress: That is left near the outside.
    Tensile radial stress: The radial stress is zero at a free surface.
    No stress at all: Its purpose is a residual stress.
  Whose equations give the stresses in a thick cylinder?:
    Lamé's: 'Lamé''s equations allow for the variation across the wall: the hoop stress is $A + B/r^2$ and the radial stress is $A - B/r^2$.'
    Euler's: His formula is for columns.
    Macaulay's: His method is for beams.
    Winkler's: His theory is for curved beams.
