title: Facts on the flow of gases
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
facts:
  Air flow may usually be treated as incompressible below a Mach number of about:
    '0.3': The density then changes by under 5 %.
    '0.8': The density changes by about a quarter.
    '1.0': The density changes by over a third.
    '1.4': That is supersonic.
  The speed of sound in a given perfect gas depends only on its:
    temperature: It is $\sqrt{\gamma RT}$.
    pressure: At one temperature, $p/\rho$ is fixed.
    density: At one temperature, $p/\rho$ is fixed.
    velocity: It is measured relative to the gas.
  The half-angle of the Mach cone at Mach 2 is:
    30°: Its sine is $1/M$.
    60°: That is the whole angle.
    45°: That holds at Mach 1.41.
    26.6°: It is the sine that is $1/M$, not the tangent.
  The critical pressure ratio for air is about:
    '0.528': It is $(2/2.4)^{3.5}$.
    '0.833': That is the temperature ratio.
    '0.634': That is the density ratio.
    '0.577': That is the value for saturated steam.
  Which quantity is unchanged across a stationary normal shock in a perfect gas?:
    Stagnation temperature: The flow is adiabatic.
    Stagnation pressure: It falls.
    Static temperature: It rises.
    Specific entropy: It rises.
  In a diverging duct, an isentropic supersonic flow:
    speeds up and expands: The density falls faster than the area grows.
    slows and is compressed: A subsonic flow does that.
    speeds up and is compressed: Speed and pressure change in opposite senses.
    slows down and expands: Speed and pressure change in opposite senses.
  Adiabatic flow with friction in a duct of constant area is called:
    Fanno flow: Its stagnation enthalpy is constant.
    Rayleigh flow: That has heating and no friction.
    Couette flow: That is driven by a moving wall.
    Stokes flow: That is creeping flow.
  When the back pressure on a choked nozzle is lowered, the mass flow rate:
    stays the same: No signal can pass upstream through the throat.
    rises steadily: It is already at its maximum.
    falls steadily: The state at the throat does not change.
    falls to zero: The state at the throat does not change.
  A weak sound wave in a gas is very nearly:
    isentropic: It is too quick for heat flow and too weak for losses.
    isothermal: That assumption gives too low a speed.
    isobaric: It is a wave of pressure.
    isochoric: The density changes in it.
  Flow is usually called hypersonic above a Mach number of about:
    '5': That is the usual convention.
    '1': That begins the supersonic range.
    '2': That is ordinary supersonic flow.
    '0.8': That begins the transonic range.
