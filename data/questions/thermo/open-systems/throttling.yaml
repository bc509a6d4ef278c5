title: What throttling does
exams: [gate, ese]
difficulty: medium
level: direct
text: >
  A fluid is throttled steadily through an insulated valve. Changes in kinetic and potential energy are negligible.
statements:
  about: this process
  right:
    - text: The enthalpy at the exit equals that at the inlet.
      why: With no heat transfer, no shaft work and no change in kinetic energy, the steady-flow energy equation reduces to $h_2 = h_1$.
      tag: enthalpy
    - text: The specific entropy of the fluid increases.
      why: Friction in the valve generates entropy, and no heat leaves to carry it away.
      tag: entropy
    - text: An ideal gas leaves at the temperature at which it enters.
      why: Throttling leaves the enthalpy unchanged, and the enthalpy of an ideal gas depends on temperature alone.
      tag: ideal
    - text: A real gas cools if its Joule–Thomson coefficient is positive throughout.
      why: With $(\partial T/\partial p)_h > 0$, a fall in pressure lowers the temperature.
      tag: sign
    - text: Saturated liquid water leaves as a colder mixture of liquid and vapour.
      why: The enthalpy is unchanged and exceeds $h_f$ at the lower pressure, so some liquid evaporates and the mixture takes the lower saturation temperature.
      tag: flash
    - text: The flow exergy of the fluid decreases.
      why: Throttling is irreversible, so the exergy $T_0s_{gen}$ is destroyed, where $T_0$ is the temperature of the surroundings.
      tag: [exergy, entropy]
  wrong:
    - text: The enthalpy falls in proportion to the fall in pressure.
      why: With no heat or shaft work, the enthalpy is the same at both ends.
      tag: enthalpy
    - text: The specific entropy is unchanged, since no heat is transferred.
      why: Friction generates entropy even without heat transfer.
      tag: entropy
    - text: An ideal gas leaves colder than it enters, because it expands.
      why: It does no shaft work, so its enthalpy and its temperature are unchanged.
      tag: ideal
    - text: A real gas warms if its Joule–Thomson coefficient is positive throughout.
      why: A positive coefficient means that the temperature falls as the pressure falls.
      tag: sign
    - text: Saturated liquid water leaves as a subcooled liquid.
      why: Its enthalpy is unchanged and exceeds $h_f$ at the lower pressure, so it leaves wet.
      tag: flash
    - text: The flow exergy is conserved, since no work is done.
      why: Energy is conserved, but the irreversibility destroys exergy.
      tag: [exergy, entropy]
    - text: The internal energy of a real gas must be the same at both ends.
      why: It is the enthalpy, $u + pv$, that is the same at both ends; $pv$ can change, and $u$ with it.
      tag: enthalpy
solution: >
  Throttling is an irreversible fall in pressure, caused by friction, with no heat transfer or shaft work.
