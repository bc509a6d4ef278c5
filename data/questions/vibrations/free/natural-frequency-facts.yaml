title: Facts on natural frequencies
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  The mass on a spring is made four times as large. The natural frequency is multiplied by what?:
    1/2: It varies inversely as the root of the mass.
    1/4: The square root was left out.
    '2': More mass lowers it.
    '1': It depends on the mass.
  What is the natural frequency in rad/s of a mass with a static deflection $\delta$?:
    $\sqrt{g/\delta}$: The ratio $k/m$ equals $g/\delta$.
    $\sqrt{\delta/g}$: That is its reciprocal.
    $g/\delta$: That is its square.
    $2\pi\sqrt{\delta/g}$: That is the period.
  What is the stiffness of two springs, each of stiffness $k$, in series?:
    $k/2$: Their deflections add.
    $2k$: That holds in parallel.
    $k$: Two springs deflect more than one.
    $k/4$: The deflection only doubles.
  On what does the small-swing period of a simple pendulum depend?:
    Length and gravity: It is $2\pi\sqrt{L/g}$.
    Mass and length: The mass cancels.
    Mass and gravity: The mass cancels.
    Mass and amplitude: Neither matters in small swings.
  What fraction of a spring's own mass is added to the vibrating mass?:
    1/3: The speed of the coils varies linearly.
    1/2: Energy follows the square of the speed.
    2/3: The integral gives a third.
    All of it: The fixed end does not move.
  What is a point that stays at rest in a mode of vibration called?:
    Node: Its amplitude is zero.
    Antinode: Its amplitude is greatest.
    Centroid: That is a property of shape.
    Pole: That is not a point of a mode.
  In which vibration do the particles of a shaft move parallel to its axis?:
    Longitudinal: The shaft stretches and shortens.
    Transverse: They move across the axis.
    Torsional: They move round the axis.
    Whirling: The bent shaft goes round.
  Where is the kinetic energy of a freely vibrating undamped mass greatest?:
    At the mean position: The speed is greatest there.
    At an extreme position: It is zero there.
    At half the amplitude: It is three-quarters of the peak there.
    It never changes: Only the total energy is constant.
  How many non-zero torsional frequencies has a free light shaft with three rotors?:
    '2': The third mode is a rigid rotation.
    '1': That holds for two rotors.
    '3': One of the three is zero.
    '6': Each rotor has one coordinate.
  By what angle does the velocity lead the displacement in harmonic motion?:
    90°: The derivative of a sine is a cosine.
    0°: The speed is zero at the extremes.
    45°: Differentiating shifts a quarter of a cycle.
    180°: That is the acceleration.
