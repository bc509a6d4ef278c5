title: Basic ideas of thermodynamics
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  Which one of the following is an extensive property?:
    Volume: It doubles when the mass doubles.
    Pressure: It does not depend on the mass.
    Temperature: It does not depend on the mass.
    Density: It is a ratio of two extensive properties.
  'Temperature measurement rests on the:':
    zeroth law: Bodies in equilibrium with a third are in equilibrium with each other.
    first law: It defines energy.
    second law: It defines entropy.
    third law: It fixes the zero of entropy.
  'The internal energy of an ideal gas depends only on its:':
    temperature: This is Joule's law.
    pressure: At one temperature, pressure has no effect.
    volume: At one temperature, volume has no effect.
    entropy: Entropy can change at constant internal energy.
  'The heat received by a closed system at constant pressure, with only boundary work, equals its rise in:':
    enthalpy: The heat covers both $\Delta U$ and $p\,\Delta V$.
    internal energy: That holds at constant volume.
    entropy: Entropy has other units.
    Gibbs function: It leaves out $T\,\Delta S$.
  'For an ideal gas, the gas constant $R$ equals:':
    $c_p - c_v$: This is Mayer's relation.
    $c_p + c_v$: The constant is their difference.
    $c_p/c_v$: That is $\gamma$.
    $c_v/c_p$: That is $1/\gamma$.
  'The ratio of specific heats of a monatomic ideal gas is:':
    '1.67': It has three degrees of freedom.
    '1.40': That is for a diatomic gas.
    '1.30': That is typical of a triatomic gas.
    '1.00': The two specific heats always differ.
  'A polytropic process with an index of zero takes place at constant:':
    pressure: $pV^0$ is just $p$.
    volume: That has an infinite index.
    temperature: That has an index of 1.
    entropy: That has the index $\gamma$.
  'The area under a quasi-static process on the $p$–$V$ diagram gives the:':
    boundary work: It is $\int p\,dV$.
    heat transferred: That is an area on the $T$–$S$ diagram.
    change of enthalpy: That does not depend on the path.
    change of entropy: That does not depend on the path.
  'The universal gas constant, in kJ/(kmol·K), is:':
    '8.314': It is the same for every ideal gas.
    '0.287': That is the constant of air, per kilogram.
    '1.005': That is $c_p$ of air, per kilogram.
    '22.41': That is the molar volume at 0 °C and 1 atm.
  'The Celsius and Fahrenheit scales give the same reading at:':
    −40°: It solves $t = 1.8t + 32$.
    0°: 0 °C is 32 °F.
    40°: 40 °C is 104 °F.
    −273°: −273 °C is about −459 °F.
