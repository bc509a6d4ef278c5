title: Facts on natural frequencies
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  If the mass on a spring is made four times as large, the natural frequency is multiplied by:
    1/2: The natural frequency is $\sqrt{k/m}$, so four times the mass divides it by $\sqrt4 = 2$.
    1/4: This takes the frequency as inversely proportional to the mass; it varies inversely as its square root.
    '2': This inverts the ratio; a greater mass lowers the frequency.
    '1': The frequency of a simple pendulum is independent of the mass, but that of a mass on a spring is $\sqrt{k/m}$.
  What is the natural frequency in rad/s of a mass whose weight deflects its spring by $\delta$?:
    $\sqrt{g/\delta}$: At rest the spring carries the weight, so $k\delta = mg$. Then $k/m = g/\delta$, and the frequency $\sqrt{k/m}$ is $\sqrt{g/\delta}$.
    $\sqrt{\delta/g}$: This is the reciprocal, $1/\omega_n$; a larger deflection means a softer spring and a lower frequency.
    $g/\delta$: This is $\omega_n^2$; the square root is still to be taken.
    $2\pi\sqrt{\delta/g}$: This is the time period, $2\pi/\omega_n$.
  What is the stiffness of two springs, each of stiffness $k$, in series?:
    $k/2$: Each spring carries the whole force and stretches by $F/k$. The total stretch is $2F/k$, so the stiffness is $k/2$.
    $2k$: Stiffnesses add for springs in parallel; in series it is the deflections that add.
    $k$: Under the same force, two springs in series deflect twice as much as one, so they are less stiff.
    $k/4$: The total deflection is doubled, not made four times as large, so the stiffness is halved.
  On what does the period of small oscillations of a simple pendulum depend?:
    Length and gravity: The restoring force and the inertia are both proportional to the mass, so it cancels and the period is $2\pi\sqrt{L/g}$.
    Mass and length: The mass multiplies both the restoring force and the inertia, so it cancels; gravity does not.
    Mass and gravity: The mass cancels from the equation of motion, whereas the length does not.
    Mass and amplitude: The mass cancels, and the period of small oscillations is independent of the amplitude.
  To allow for the inertia of a spring, what fraction of its mass is added to the vibrating mass?:
    1/3: The coils' speed rises linearly from the fixed end. Kinetic energy depends on speed squared, whose mean is one-third of its value at the mass.
    1/2: This averages the velocity of the coils; kinetic energy depends on the mean of its square, which is 1/3.
    2/3: The mean of $(x/L)^2$ along the spring is 1/3; 2/3 is the part that does not count.
    All of it: This would need every coil to move with the mass, but the velocity falls to zero at the fixed end.
  What is a point that stays at rest in a mode of vibration called?:
    Node: At a node the mode shape passes through zero, so the point stays still while the parts on either side move in opposite directions.
    Antinode: An antinode is a point of maximum amplitude.
    Centroid: The centroid is the geometric centre of a body, and need not be at rest.
    Pole: A pole is the origin of a velocity or force diagram, not a point of a mode shape.
  In which vibration do the particles of a shaft move parallel to its axis?:
    Longitudinal: 'Longitudinal means along the length: the shaft stretches and shortens, so its particles move parallel to the axis.'
    Transverse: In transverse vibration the shaft bends, and its particles move perpendicular to the axis.
    Torsional: In torsional vibration the shaft twists, and its particles move in arcs about the axis.
    Whirling: In whirling the bent shaft revolves, and its particles move in planes normal to the axis.
  Where is the kinetic energy of a freely vibrating undamped mass maximum?:
    At the mean position: The total energy is constant. At the mean position the potential energy is minimum, so the kinetic energy is maximum.
    At an extreme position: The mass is momentarily at rest at an extreme position, so its kinetic energy is zero.
    At half the amplitude: At half the amplitude, a quarter of the energy is potential and only three-quarters is kinetic.
    It never changes: Only the total energy is constant; it passes to and fro between the kinetic and potential forms.
  How many non-zero torsional natural frequencies does a free light shaft with three rotors have?:
    '2': Three rotors give three modes. In one the whole shaft turns without twisting, at zero frequency, which leaves two vibrating modes.
    '1': A shaft with two rotors has one; each further rotor adds another.
    '3': There are three modes, but one is a rigid rotation at zero frequency.
    '6': Each rotor has only one coordinate in torsion, so there cannot be more than three modes.
  By what angle does the velocity lead the displacement in harmonic motion?:
    90°: If $x = X\sin\omega t$, the velocity is $\omega X\cos\omega t$. A cosine reaches its peak a quarter of a cycle, or 90°, before a sine.
    0°: If they were in phase, the velocity would be maximum at the extreme position, where it is in fact zero.
    45°: Differentiating a sine gives a cosine, which is a shift of a quarter of a cycle, not an eighth.
    180°: It is the acceleration that leads the displacement by 180°.
