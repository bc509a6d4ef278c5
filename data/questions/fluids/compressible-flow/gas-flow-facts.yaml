title: Facts on the flow of gases
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
facts:
  Air flow may usually be treated as incompressible below a Mach number of about:
    '0.3': The fractional change in density is about $M^2/2$, which stays under 5% up to a Mach number of 0.3.
    '0.8': The density changes by about a quarter.
    '1.0': The density changes by over a third.
    '1.4': The flow is then supersonic and strongly compressible; 1.4 is the value of $\gamma$.
  The speed of sound in a given perfect gas depends only on its:
    temperature: The speed is $\sqrt{\gamma p/\rho} = \sqrt{\gamma RT}$, and both $\gamma$ and $R$ are fixed for a given gas.
    pressure: At a given temperature $p/\rho$ is fixed, so a change of pressure leaves $\sqrt{\gamma p/\rho}$ unchanged.
    density: At a given temperature $p/\rho$ is fixed, so a change of density leaves $\sqrt{\gamma p/\rho}$ unchanged.
    velocity: The speed of sound is measured relative to the gas, so the motion of the gas does not alter it.
  The half-angle of the Mach cone at Mach 2 is:
    30°: Sound spreads a distance $ct$ while the body travels $Vt$, so $\sin\alpha = 1/M = 1/2$ and the half-angle is 30°.
    60°: That is the whole angle.
    45°: That holds at Mach 1.41.
    26.6°: It is the sine that is $1/M$, not the tangent.
  The critical pressure ratio for air is about:
    '0.528': At Mach 1 the ratio of static to stagnation pressure is $[2/(\gamma + 1)]^{\gamma/(\gamma - 1)}$, and air has $\gamma = 1.4$.
    '0.833': That is the temperature ratio.
    '0.634': That is the density ratio.
    '0.577': That is the value for saturated steam.
  Which quantity is unchanged across a stationary normal shock in a perfect gas?:
    Stagnation temperature: No heat or work crosses the shock, so the stagnation enthalpy is conserved, and with it the stagnation temperature of a perfect gas.
    Stagnation pressure: A shock is irreversible, so the stagnation pressure falls.
    Static temperature: Kinetic energy is converted into enthalpy, so the static temperature rises.
    Specific entropy: A shock is adiabatic and irreversible, so the entropy rises.
  In a diverging duct, an isentropic supersonic flow:
    accelerates and expands: Since $dA/A = (M^2 - 1)\,dV/V$, a growing area raises the speed when $M > 1$. The pressure and density fall as it does.
    decelerates and is compressed: A diverging duct acts as a diffuser only in subsonic flow.
    accelerates and is compressed: By Euler's equation, $dp = -\rho V\,dV$, so the pressure falls as the gas accelerates.
    decelerates and expands: By Euler's equation, $dp = -\rho V\,dV$, so a gas that decelerates is compressed.
  Adiabatic flow with friction in a duct of constant area is called:
    Fanno flow: Fanno flow is the model in which wall friction alone changes the gas's state. Rayleigh flow has heat transfer but no friction.
    Rayleigh flow: That has heating and no friction.
    Couette flow: That is driven by a moving wall.
    Stokes flow: That is creeping flow.
  When the back pressure on a choked nozzle is lowered, the mass flow rate:
    stays the same: Pressure changes travel at the speed of sound, so they cannot pass upstream through a sonic throat to alter the flow.
    rises steadily: It is already at its maximum.
    falls steadily: The state at the throat does not change.
    falls to zero: The state at the throat does not change.
  A weak sound wave in a gas is very nearly:
    isentropic: The changes in a sound wave are too rapid for heat transfer and too small for friction to matter, so they are adiabatic and reversible.
    isothermal: There is no time for heat transfer, so the temperature rises and falls with the pressure.
    isobaric: It is a wave of pressure.
    isochoric: The density changes in it.
  Flow is usually called hypersonic above a Mach number of about:
    '5': By convention the range starts near Mach 5, where shocks lie close to the body and heating of the gas becomes severe.
    '1': That begins the supersonic range.
    '2': That is ordinary supersonic flow.
    '0.8': That begins the transonic range.
