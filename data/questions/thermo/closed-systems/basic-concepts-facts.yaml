title: Basic ideas of thermodynamics
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  Which one of the following is an extensive property?:
    Volume: An extensive property depends on the amount of matter. Twice the mass in the same state fills twice the volume.
    Pressure: 'Pressure is intensive, since each half of a system has the same pressure as the whole.'
    Temperature: 'Temperature is intensive, since it does not depend on the mass of the system.'
    Density: 'Density is the ratio of two extensive properties, mass and volume, and so is intensive.'
  'The measurement of temperature is based on the:':
    zeroth law: 'Two bodies in thermal equilibrium with a third are in equilibrium with each other. A thermometer serves as the third body, so equal readings mean equal temperatures.'
    first law: 'The first law is the conservation of energy, and defines internal energy.'
    second law: 'The second law gives the direction of processes, and defines entropy.'
    third law: The third law fixes the zero of entropy at the absolute zero of temperature.
  'The internal energy of an ideal gas depends only on its:':
    temperature: Its molecules exert no forces at a distance, so their spacing stores no energy. Only their motion counts, and temperature sets that.
    pressure: At one temperature, pressure has no effect.
    volume: At one temperature, volume has no effect.
    entropy: Entropy can change at constant internal energy.
  'The heat received by a closed system at constant pressure, with only boundary work, equals its rise in:':
    enthalpy: The first law gives $Q = \Delta U + p\,\Delta V$. At constant pressure this is the change in $U + pV$, the enthalpy.
    internal energy: 'Heat equals the rise in internal energy at constant volume, where no work is done.'
    entropy: 'The rise in entropy is $\int \delta Q/T$ for a reversible process, not the heat itself.'
    Gibbs function: 'The Gibbs function is $H - TS$, so its change differs from the heat by the change in $TS$.'
  'For an ideal gas, the gas constant $R$ equals:':
    $c_p - c_v$: For an ideal gas $h = u + RT$. Differentiating with respect to temperature gives $c_p = c_v + R$, Mayer's relation.
    $c_p + c_v$: 'Since $h = u + RT$, the gas constant is the difference of the specific heats, not their sum.'
    $c_p/c_v$: 'That is the ratio of specific heats $\gamma$, which has no units.'
    $c_v/c_p$: 'That is $1/\gamma$, a ratio with no units, whereas $R$ has the units of specific heat.'
  'The ratio of specific heats of a monatomic ideal gas is:':
    '1.67': A single atom stores energy in three directions of motion, so $c_v = 3R/2$ and $c_p = 5R/2$. Their ratio is 5/3.
    '1.40': That is for a diatomic gas.
    '1.30': That is typical of a triatomic gas.
    '1.00': 'A ratio of 1 would need $c_p = c_v$, but for an ideal gas $c_p = c_v + R$.'
  'A polytropic process with an index of zero takes place at constant:':
    pressure: A polytropic process keeps $pV^n$ constant. With $n = 0$, $V^n = 1$, so the pressure itself is constant.
    volume: A constant-volume process has an infinite index.
    temperature: 'An isothermal process of an ideal gas has $pV$ constant, so its index is 1.'
    entropy: An isentropic process of an ideal gas has the index $\gamma$.
  'The area under a quasi-static process on the $p$–$V$ diagram gives the:':
    boundary work: A thin strip of the area is $p\,dV$, the force on the piston times its movement. The strips add up to the work.
    heat transferred: That is an area on the $T$–$S$ diagram.
    change of enthalpy: 'Enthalpy is a property, so its change is fixed by the end states, whereas the area depends on the path.'
    change of entropy: 'The area has the units of energy and depends on the path, unlike a change of entropy.'
  'The universal gas constant, in kJ/(kmol·K), is:':
    '8.314': From $pV = nRT$, one kilomole at 101.325 kPa and 273.15 K, filling 22.414 m³, gives 8.314 for every ideal gas.
    '0.287': That is the constant of air, per kilogram.
    '1.005': That is $c_p$ of air, per kilogram.
    '22.41': That is the molar volume at 0 °C and 1 atm.
  'The Celsius and Fahrenheit scales give the same reading at:':
    −40°: The scales are related by $F = 1.8C + 32$. Putting $F = C$ gives $0.8C = -32$, so $C = -40$.
    0°: 0 °C is 32 °F.
    40°: 40 °C is 104 °F.
    −273°: −273 °C is about −459 °F.
