title: Friction and heating in a duct
exams: [ese]
difficulty: medium
level: direct
statements:
  about: the steady flow of a perfect gas, without shocks, in a duct of constant area
  right:
    - text: In adiabatic subsonic flow, friction lowers the static temperature.
      why: The gas speeds up at a constant stagnation temperature.
      tag: sub
    - text: In adiabatic supersonic flow, friction raises the static pressure.
      why: The gas slows towards Mach 1.
      tag: super
    - text: In frictionless flow, heating lowers the stagnation pressure at any Mach number.
      why: Heat added to a moving gas always costs stagnation pressure.
      tag: heat
    - text: In frictionless flow just below Mach 1, heating lowers the static temperature.
      why: Above $M = 1/\sqrt{\gamma}$ the kinetic energy rises by more than the heat added.
      tag: peak
    - text: In frictionless supersonic flow, cooling raises the Mach number.
      why: Heating drives the flow towards Mach 1, and cooling away from it.
      tag: cool
  wrong:
    - text: In adiabatic subsonic flow, friction slows the gas.
      why: The density falls, so the gas speeds up.
      tag: sub
    - text: In adiabatic supersonic flow, friction raises the stagnation pressure.
      why: Entropy rises, so the stagnation pressure falls.
      tag: super
    - text: In adiabatic flow, friction lowers the stagnation temperature.
      why: With no heat or work it stays constant.
    - text: In frictionless supersonic flow, heating raises the Mach number.
      why: Heating drives the flow towards Mach 1.
      tag: cool
    - text: In frictionless flow, the static temperature is greatest at Mach 1.
      why: It is greatest at $M = 1/\sqrt{\gamma}$; the entropy is greatest at Mach 1.
      tag: peak
solution: |
  Friction (Fanno flow) and heating (Rayleigh flow) both raise the entropy, lower the stagnation pressure and drive the
  Mach number towards 1. Friction leaves the stagnation temperature unchanged, while heating raises it.
