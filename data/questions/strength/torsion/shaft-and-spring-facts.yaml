title: Facts on shafts and coil springs
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Where is the shear stress zero in a solid round shaft under torsion?:
    On the axis: It is proportional to the radius.
    At the surface: It is greatest there.
    At half the radius: It is half the peak there.
    Nowhere: It vanishes at the centre.
  The diameter of a solid shaft is doubled. Its safe torque is multiplied by what?:
    '8': Strength varies as the diameter cubed.
    '2': Both area and arm grow.
    '4': That is the gain in area.
    '16': That is the gain in stiffness.
  What is the product $GJ$ called?:
    Torsional rigidity: It is the torque per unit rate of twist.
    Polar modulus: That is $J/r$.
    Flexural rigidity: That is $EI$.
    Shear resilience: That is an energy.
  What is the same in two shafts joined in series and twisted at their ends?:
    Torque: It passes through each in turn.
    Angle of twist: The twists add.
    Shear stress: It depends on each diameter.
    Strain energy: It depends on each stiffness.
  What is the equivalent torque for a shaft under a moment $M$ and a torque $T$?:
    $\sqrt{M^2 + T^2}$: It gives the same maximum shear stress.
    $(M + \sqrt{M^2 + T^2})/2$: That is the equivalent moment.
    $M + T$: The stresses are of different kinds.
    $\sqrt{MT}$: That would vanish in pure torsion.
  What is the main loading of the wire of a close-coiled spring under an axial force?:
    Torsion: The force has the coil radius as its arm.
    Bending: That follows from an axial couple.
    Tension: The wire is nearly normal to the force.
    Compression: The wire is nearly normal to the force.
  A coil spring is cut in half. The stiffness of each half is what multiple of the original?:
    '2': Stiffness varies inversely as the number of coils.
    1/2: Fewer coils deflect less.
    '1': Stiffness depends on the length.
    '4': The number of coils is not squared.
  For the same power, how does the torque change when the speed is doubled?:
    It is halved: Power is torque times speed.
    It is doubled: That would need four times the power.
    It is unchanged: That would double the power.
    It falls to a quarter: The speed is not squared.
  Along what surface does a round piece of chalk break when twisted?:
    A 45° helix: It breaks across the greatest tension.
    A flat cross-section: That is typical of a ductile metal.
    A cup and cone: That is ductile failure in tension.
    A lengthwise plane: That is typical of timber.
  What is the main stress in the leaves of a laminated spring?:
    Bending stress: Each leaf is a beam.
    Torsional stress: The leaves are not twisted.
    Hoop stress: There is no pressure.
    Direct tension: The load is transverse.
