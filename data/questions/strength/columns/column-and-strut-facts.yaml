title: Facts on columns and struts
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  What is the slenderness ratio of a column?:
    Effective length ÷ least radius of gyration: A column buckles about its weakest axis over its effective length, so Euler's stress $\pi^2E/(L_e/k)^2$ depends on this ratio.
    Effective length ÷ greatest radius of gyration: 'The column buckles about its weakest axis, which has the least radius of gyration.'
    Least radius of gyration ÷ effective length: That is its reciprocal.
    Effective length ÷ area of section: That is not a pure number.
  What is the effective length of a column of length $L$, fixed at one end and free at the other?:
    $2L$: The bent column and its mirror image in the base form one pin-ended column, so the equivalent pinned length is $2L$.
    $L$: That holds for pinned ends.
    $L/2$: That holds for fixed ends.
    $0.7L$: That holds for fixed and pinned ends.
  Which end conditions give the highest buckling load?:
    Both fixed: Euler's load is $\pi^2EI/L_e^2$. Fixing both ends halves the effective length, giving four times the load of a pinned column.
    Both pinned: They give a quarter as much.
    Fixed and pinned: They give about half as much.
    Fixed and free: They give a sixteenth as much.
  Which property of the material determines Euler's buckling load?:
    Young's modulus: A long column buckles while still elastic, so its load $\pi^2EI/L_e^2$ depends on the stiffness $E$ and not on strength.
    Yield strength: It only limits the range of the formula.
    Hardness: 'Hardness is resistance to indentation, and does not enter Euler''s formula.'
    Toughness: 'Toughness is the energy absorbed up to fracture, and does not enter Euler''s formula.'
  Which formula covers both short and long columns?:
    Rankine's: Rankine's formula is $1/P = 1/P_c + 1/P_E$. It tends to the crushing load for short columns and to Euler's load for long ones.
    Euler's: It suits only long columns.
    Lamé's: It is for thick cylinders.
    Lewis's: It is for gear teeth.
  How does a very short column fail?:
    By crushing: The buckling load varies as $1/L^2$ and is very high for a short column, so the material reaches its compressive strength first.
    By buckling: Buckling comes first only in a slender column.
    By twisting: An axial load applies no torque to the column.
    By necking: 'Necking occurs in tension, not in compression.'
  For long columns of the same material, length, end conditions and area, which section gives the maximum buckling load?:
    Thin circular tube: The buckling load depends on the least second moment of area. A tube puts its material far from the centre and has no weak axis.
    Solid circle: Its material lies near the axis, so its second moment of area is far less than that of the tube.
    Solid square: Its second moment of area is only about 5% more than that of a solid circle of the same area.
    Flat strip: It buckles about the axis parallel to its width, about which its second moment of area is very small.
  What is the radius of gyration of a solid circle of diameter $d$ about a diameter?:
    $d/4$: The radius of gyration is $\sqrt{I/A}$. With $I = \pi d^4/64$ and $A = \pi d^2/4$, it is $\sqrt{d^2/16} = d/4$.
    $d/2$: That is the radius.
    $d/8$: That is the radius of the core.
    $d/3$: The ratio $I/A$ is $d^2/16$.
  For what kind of loading is the secant formula used?:
    Eccentric thrust: An off-centre load bends the column, and the deflection lengthens the load's arm. The secant term allows for this extra moment.
    Pure torsion: The formula is for columns and contains no torque.
    Axial tension: 'Tension straightens a member, so the deflection is not magnified.'
    Internal pressure: Pressure vessels are treated by the thin-shell formulas or Lamé's equations.
  Into what shape does an ideal pin-ended column first buckle?:
    A half sine wave: The equation $EIy'' + Py = 0$ has sine solutions. The lowest load with no deflection at either pin gives one half wave.
    A full sine wave: That is the second mode.
    A circular arc: That needs a constant moment.
    A parabola: 'A parabola needs a constant curvature, but the moment $Py$ varies along the column.'
