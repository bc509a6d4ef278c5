title: Facts on shafts and coil springs
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Where is the shear stress zero in a solid round shaft under torsion?:
    On the axis: Twisting shears each fibre in proportion to its distance from the axis, so $\tau = Tr/J$ is zero at $r = 0$.
    At the surface: The stress is maximum at the surface.
    At half the radius: It is half the peak there.
    Nowhere: It vanishes at the centre.
  The diameter of a solid shaft is doubled. By what factor is its safe torque multiplied?:
    '8': The safe torque is $\pi d^3\tau/16$, so at the same allowable stress doubling the diameter multiplies it by $2^3 = 8$.
    '2': 'The torque varies as $d^3$, not as $d$, because both the area and the lever arm increase.'
    '4': That is the gain in area.
    '16': That is the gain in stiffness.
  What is the product $GJ$ called?:
    Torsional rigidity: Since $T = GJ\theta/L$, the product $GJ$ is the torque needed for unit twist per unit length. It measures resistance to twisting.
    Polar modulus: That is $J/r$.
    Flexural rigidity: That is $EI$.
    Shear resilience: That is an energy.
  What is the same in two shafts joined in series and twisted at their ends?:
    Torque: No torque is applied at the joint, so equilibrium makes each shaft carry the whole end torque. Their angles of twist add.
    Angle of twist: Each shaft twists by its own $TL/GJ$; equal twists belong to shafts in parallel.
    Shear stress: It depends on each diameter.
    Strain energy: It depends on each stiffness.
  What is the equivalent torque for a shaft under a moment $M$ and a torque $T$?:
    $\sqrt{M^2 + T^2}$: The combined maximum shear stress is $16\sqrt{M^2 + T^2}/\pi d^3$, which is what a torque $\sqrt{M^2 + T^2}$ would cause alone.
    $(M + \sqrt{M^2 + T^2})/2$: That is the equivalent moment.
    $M + T$: 'The moment causes a normal stress and the torque a shear stress, so they do not add directly.'
    $\sqrt{MT}$: That would vanish in pure torsion.
  What is the main loading of the wire of a close-coiled spring under an axial force?:
    Torsion: The force acts along the spring's axis, a coil radius $R$ from the wire, so it twists every section with the torque $WR$.
    Bending: The wire bends when a couple is applied about the axis of the spring.
    Tension: The wire is nearly normal to the force.
    Compression: The wire is nearly normal to the force.
  A coil spring is cut in half. The stiffness of each half is what multiple of the original?:
    '2': The stiffness is $Gd^4/8D^3n$. Half as many coils deflect half as much under the same load, so the stiffness doubles.
    1/2: That takes stiffness as proportional to the number of coils; it is inversely proportional.
    '1': Stiffness is not a property of the wire alone; it varies inversely as the number of coils.
    '4': The number of coils is not squared.
  For the same power, how does the torque change when the speed is doubled?:
    It is halved: Power is $T\omega$, so if the power is fixed and the speed doubles, the torque must fall to half.
    It is doubled: That would need four times the power.
    It is unchanged: That would double the power.
    It falls to a quarter: The speed is not squared.
  Along what surface does a round piece of chalk break when twisted?:
    A 45° helix: Torsion causes the maximum tension at 45° to the axis. Brittle chalk is weak in tension, so it cracks along a 45° helix.
    A flat cross-section: That is typical of a ductile metal.
    A cup and cone: That is ductile failure in tension.
    A lengthwise plane: That is typical of timber.
  What is the main stress in the leaves of a laminated spring?:
    Bending stress: Each leaf is a thin beam clamped at the middle and loaded across its ends, so it carries the load by bending.
    Torsional stress: The leaves are not twisted.
    Hoop stress: There is no pressure.
    Direct tension: The load is transverse.
