title: Facts on natural frequencies
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  The mass on a spring is made four times as large. The natural frequency is multiplied by what?:
    1/2: The natural frequency is $\sqrt{k/m}$, so four times the mass divides it by $\sqrt4 = 2$.
    1/4: The square root was left out.
    '2': More mass lowers it.
    '1': It depends on the mass.
  What is the natural frequency in rad/s of a mass with a static deflection $\delta$?:
    $\sqrt{g/\delta}$: At rest the spring carries the weight, so $k\delta = mg$. Then $k/m = g/\delta$, and the frequency $\sqrt{k/m}$ is $\sqrt{g/\delta}$.
    $\sqrt{\delta/g}$: That is its reciprocal.
    $g/\delta$: That is its square.
    $2\pi\sqrt{\delta/g}$: That is the period.
  What is the stiffness of two springs, each of stiffness $k$, in series?:
    $k/2$: Each spring carries the whole force and stretches by $F/k$. The total stretch is $2F/k$, so the stiffness is $k/2$.
    $2k$: That holds in parallel.
    $k$: Two springs deflect more than one.
    $k/4$: The deflection only doubles.
  On what does the small-swing period of a simple pendulum depend?:
    Length and gravity: The restoring force and the inertia are both proportional to the mass, so it cancels and the period is $2\pi\sqrt{L/g}$.
    Mass and length: The mass cancels.
    Mass and gravity: The mass cancels.
    Mass and amplitude: Neither matters in small swings.
  What fraction of a spring's own mass is added to the vibrating mass?:
    1/3: The coils' speed rises linearly from the fixed end. Kinetic energy depends on speed squared, whose mean is one-third of its value at the mass.
    1/2: Energy follows the square of the speed.
    2/3: The integral gives a third.
    All of it: The fixed end does not move.
  What is a point that stays at rest in a mode of vibration called?:
    Node: At a node the mode shape passes through zero, so the point stays still while the parts on either side move in opposite directions.
    Antinode: Its amplitude is greatest.
    Centroid: That is a property of shape.
    Pole: That is not a point of a mode.
  In which vibration do the particles of a shaft move parallel to its axis?:
    Longitudinal: 'Longitudinal means along the length: the shaft stretches and shortens, so its particles move parallel to the axis.'
    Transverse: They move across the axis.
    Torsional: They move round the axis.
    Whirling: The bent shaft goes round.
  Where is the kinetic energy of a freely vibrating undamped mass greatest?:
    At the mean position: The total energy is constant. At the mean position the potential energy is least, so the kinetic energy and the speed are greatest.
    At an extreme position: It is zero there.
    At half the amplitude: It is three-quarters of the peak there.
    It never changes: Only the total energy is constant.
  How many non-zero torsional frequencies has a free light shaft with three rotors?:
    '2': Three rotors give three modes. In one the whole shaft turns without twisting, at zero frequency, which leaves two vibrating modes.
    '1': That holds for two rotors.
    '3': One of the three is zero.
    '6': Each rotor has one coordinate.
  By what angle does the velocity lead the displacement in harmonic motion?:
    90°: If $x = X\sin\omega t$, the velocity is $\omega X\cos\omega t$. A cosine reaches its peak a quarter of a cycle, or 90°, before a sine.
    0°: The speed is zero at the extremes.
    45°: Differentiating shifts a quarter of a cycle.
    180°: That is the acceleration.
