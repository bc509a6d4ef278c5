title: Facts on thin pressure vessels
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  What is the ratio of hoop to axial stress in a closed thin cylinder?:
    '2': Balancing forces on a lengthwise cut gives the hoop stress $pd/2t$, and on a cross-section the axial stress $pd/4t$, half as much.
    1/2: The ratio is inverted.
    '1': That holds in a sphere.
    '4': 'The stresses are $pd/2t$ and $pd/4t$, whose ratio is 2, not 4.'
  What is the wall stress in a thin sphere of diameter $d$ and thickness $t$ under a pressure $p$?:
    $pd/4t$: 'The pressure pushes the two halves apart with the force $p\pi d^2/4$. A ring of wall of area $\pi dt$ resists it, so the stress is $pd/4t$.'
    $pd/2t$: That is the hoop stress of a cylinder.
    $pd/8t$: That is its maximum shear stress.
    $pd/t$: That takes the bursting force as $p\pi d^2$; the projected area is $\pi d^2/4$.
  Above about what ratio of diameter to wall thickness is a cylinder usually treated as thin?:
    '20': Beyond this ratio the hoop stress varies by only about a tenth or less across the wall, so it can be taken as uniform.
    '2': That is a very thick wall.
    '5': 'At this ratio the hoop stress varies by nearly half across the wall, so it is not uniform.'
    '500': Much thicker walls still count as thin.
  Which stress is neglected in the theory of thin shells?:
    Radial stress: 'The radial stress is at most the pressure $p$, whereas the other stresses are of the order of $pd/t$, which is far larger in a thin shell.'
    Hoop stress: 'It is the largest stress in a cylinder, and governs the design.'
    Axial stress: It carries the load on the ends.
    Meridional stress: 'It is of the same order as the hoop stress, and is needed for equilibrium.'
  A thin cylinder has a hoop strain $\varepsilon_h$ and an axial strain $\varepsilon_a$. Its volumetric strain is:
    $2\varepsilon_h + \varepsilon_a$: The volume is $V = \pi d^2L/4$, so $\delta V/V = 2\,\delta d/d + \delta L/L$. Here $\delta d/d$ is the hoop strain and $\delta L/L$ the axial strain.
    $\varepsilon_h + 2\varepsilon_a$: 'That counts the axial strain twice, but in $d^2L$ it is the diameter that is squared.'
    $\varepsilon_h + \varepsilon_a$: 'That counts the hoop strain once, but the volume varies as the square of the diameter.'
    $3\varepsilon_h$: That holds for a sphere.
  What is the axial stress due to pressure in a cylinder whose ends are free frictionless pistons?:
    Zero: Axial stress comes from end caps pulling on the wall. Frictionless pistons take the end pressure themselves and pass none of it to the wall.
    Equal to the hoop stress: That holds in a sphere; here no axial force reaches the wall.
    Equal to the pressure: That is the radial stress at the bore.
    Twice the hoop stress: 'Even closed ends give only half the hoop stress, and pistons give none.'
  Which shape of thin vessel needs the least material for a given volume and pressure?:
    Sphere: A sphere has the least surface for its volume, and its stress $pd/4t$ is half the hoop stress of a cylinder of equal diameter.
    Long cylinder: Its axial strength is not fully used.
    Cube: Flat walls must resist bending.
    Cone: Its stress varies along its length.
  How is a long thin tube under external pressure most likely to fail?:
    By buckling: External pressure puts the wall in hoop compression. A thin wall has little bending stiffness, so it collapses inwards before it yields.
    By bursting: That needs internal pressure.
    By necking: 'Necking needs tension, but the wall is in compression.'
    By twisting: Pressure applies no torque to the tube.
  Which residual stress does autofrettage leave at the bore of a thick cylinder?:
    Compressive hoop stress: A high pressure stretches the bore plastically. On release, the elastic outer layers spring back and squeeze it into compression.
    Tensile hoop stress: That is left near the outside.
    Tensile radial stress: The radial stress is zero at a free surface.
    No stress at all: 'The yielded bore cannot recover fully, so a residual stress remains.'
  Whose equations give the stresses in a thick cylinder?:
    Lamé's: 'Lamé''s equations allow for the variation across the wall: the hoop stress is $A + B/r^2$ and the radial stress is $A - B/r^2$.'
    Euler's: His formula is for columns.
    Macaulay's: His method is for beams.
    Winkler's: His theory is for curved beams.
