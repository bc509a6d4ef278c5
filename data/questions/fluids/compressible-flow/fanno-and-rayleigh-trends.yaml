title: Friction and heating in a duct
exams: [ese]
difficulty: medium
level: direct
statements:
  about: the steady flow of a perfect gas, without shocks, in a duct of constant area
  right:
    - text: In adiabatic subsonic flow, friction lowers the static temperature.
      why: Friction accelerates a subsonic flow towards Mach 1. The stagnation temperature $T + V^2/2c_p$ is constant, so $T$ falls.
      tag: sub
    - text: In adiabatic supersonic flow, friction raises the static pressure.
      why: Friction decelerates a supersonic flow towards Mach 1. As $\rho V$ is constant the density rises, and so do the temperature and pressure.
      tag: super
    - text: In frictionless flow, heating lowers the stagnation pressure at any Mach number.
      why: In Rayleigh flow $dp_0/p_0 = -(\gamma M^2/2)\,dT_0/T_0$, so a rise in stagnation temperature always lowers the stagnation pressure.
      tag: heat
    - text: In frictionless flow just below Mach 1, heating lowers the static temperature.
      why: Above $M = 1/\sqrt{\gamma}$ the kinetic energy rises by more than the heat added.
      tag: peak
    - text: In frictionless supersonic flow, cooling raises the Mach number.
      why: Heating drives the flow towards Mach 1, and cooling away from it.
      tag: cool
  wrong:
    - text: In adiabatic subsonic flow, friction slows the gas.
      why: Friction lowers the pressure and density. As $\rho V$ is constant, the gas accelerates.
      tag: sub
    - text: In adiabatic supersonic flow, friction raises the stagnation pressure.
      why: Entropy rises, so the stagnation pressure falls.
      tag: super
    - text: In adiabatic flow, friction lowers the stagnation temperature.
      why: With no heat transfer or work, the stagnation enthalpy, and so the stagnation temperature, stays constant.
    - text: In frictionless supersonic flow, heating raises the Mach number.
      why: Heating drives the flow towards Mach 1, so it lowers a supersonic Mach number.
      tag: cool
    - text: In frictionless flow, the static temperature is maximum at Mach 1.
      why: The static temperature is maximum at $M = 1/\sqrt{\gamma}$; it is the entropy that is maximum at Mach 1.
      tag: peak
solution: |
  Friction (Fanno flow) and heating (Rayleigh flow) both raise the entropy, lower the stagnation pressure and drive the
  Mach number towards 1.
